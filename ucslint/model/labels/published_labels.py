"""Published sets of labels, which many corpora share.

In a small corpus a label may occur once and be one letter from a common one, as RBS is from RB.
No count tells that from a typo, but the standard that the corpus follows does.
"""

from collections.abc import Mapping
from typing import NamedTuple

_PENN_TAGS = """
    CC CD DT EX FW IN JJ JJR JJS LS MD NN NNS NNP NNPS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH
    VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB # $ . , : `` '' -LRB- -RRB- -NONE- ADD AFX GW HYPH NFP XX
"""
_PENN_CATEGORIES = """
    S SBAR SBARQ SINV SQ ADJP ADVP CONJP FRAG INTJ LST NAC NML NP NX PP PRN PRT QP RRC UCP VP
    WHADJP WHADVP WHNP WHPP X ROOT TOP EDITED META
"""
_PENN_FUNCTIONS = """
    ADV NOM DTV LGS PRD PUT SBJ TPC VOC BNF DIR EXT LOC MNR PRP TMP CLR CLF HLN TTL ETC IMP SEZ UNF
"""
_STTS = """
    ADJA ADJD ADV APPR APPRART APPO APZR ART CARD FM ITJ KOUI KOUS KON KOKOM NN NE PDS PDAT PIS PIAT
    PIDAT PPER PPOSS PPOSAT PRELS PRELAT PRF PWS PWAT PWAV PAV PROAV PTKZU PTKNEG PTKVZ PTKANT PTKA
    TRUNC VVFIN VVIMP VVINF VVIZU VVPP VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP XY $, $. $( $[
"""
_NEGRA_CATEGORIES = """
    AA AP AVP CAC CAP CAVP CCP CH CNP CO CPP CS CVP CVZ DL ISU MPN MTA NM NP PN PP QL S VP VZ
    ROOT VROOT
"""
_NEGRA_FUNCTIONS = """
    AC ADC AG AMS APP AVC CC CD CJ CM CP CVC DA DH DM EP HD JU MNR MO NG NK NMC OA OA2 OC OG OP PAR
    PD PG PH PM PNC RC RE RS SB SBP SP SVP UC VO
"""
UNIVERSAL_TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
UNIVERSAL_RELATIONS = """
    acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
    dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
    punct reparandum root vocative xcomp
"""
_STANFORD_RELATIONS = """
    acomp advcl advmod amod appos aux auxpass cc ccomp conj cop csubj csubjpass dep det discourse
    dobj expl goeswith iobj mark mwe neg nn npadvmod nsubj nsubjpass num number parataxis pcomp pobj
    poss possessive preconj predet prep prt punct quantmod rcmod root tmod vmod xcomp
"""
_UNIVERSAL_SUBTYPES = """
    acl:relcl advcl:relcl advmod:emph advmod:lmod advmod:tmod aux:pass cc:preconj compound:lvc
    compound:prt compound:redup compound:svc csubj:outer csubj:pass det:numgov det:nummod det:poss
    det:predet expl:impers expl:pass expl:pv flat:foreign flat:name nmod:lmod nmod:npmod nmod:poss
    nmod:tmod nmod:unmarked nsubj:outer nsubj:pass nummod:gov obl:agent obl:arg obl:lmod obl:mod
    obl:npmod obl:tmod obl:unmarked
"""
_UNIVERSAL_FEATURES = """
    Abbr Animacy Aspect Case Clusivity Definite Degree Deixis DeixisRef Evident ExtPos Foreign
    Gender Mood NounClass Number NumForm NumType Person Polarity Polite Poss PronType Reflex Style
    Tense Typo VerbForm Voice
"""
_UNIVERSAL_VALUES = """
    Abe Abl Abs Acc Act Add Ade Adm All Anim Antip Art Aug Ben Bfoc Card Cau Cmp Cnd Cns Coll Com
    Cons Conv Count Dat Def Del Dem Des Dim Dir Dis Dist Dual Ela Elev Emp Equ Erg Ess Ex Exc Fem Fh
    Fin Form Frac Fut Gdv Gen Ger Grpa Grpl Hab Hum Humb Ill Imp In Inan Ind Ine Inf Infm Ins Int
    Inv Irr Iter Jus Lat Lfoc Loc Masc Med Mid Mult Nec Neg Neut Nfh Nhum Nom Opt Ord Par Part Pass
    Past Pauc Per Perf Plur Pos Pot Pqp Pres Prog Prosp Prox Prp Prs Ptan Qot Range Rcp Rel Remt Sbe
    Sbl Sets Sing Spec Spl Sub Sup Tem Ter Tot Tra Tri Vnoun Voc Yes
"""
_UNIVERSAL_1_RELATIONS = """
    acl advcl advmod amod appos aux auxpass case cc ccomp compound conj cop csubj csubjpass dep det
    discourse dislocated dobj expl foreign goeswith iobj list mark mwe name neg nmod nsubj nsubjpass
    nummod parataxis punct remnant reparandum root vocative xcomp
"""
# The Penn corpora of historical English, which those of many other languages have adapted.
_HISTORICAL_TAGS = """
    ADJ ADJR ADJS ADV ADVR ADVS ALSO BAG BE BED BEI BEN BEP C CONJ D DAG DAN DO DOD DOI DON DOP ELSE
    EX FOR FP FW HAG HAN HV HVD HVI HVN HVP INTJ LS MAN MD MD0 N N$ NEG NPR NPR$ NPRS NPRS$ NS NS$
    NUM NUM$ ONE ONE$ OTHER OTHER$ OTHERS OTHERS$ P PRO PRO$ Q Q$ QR QS RP SUCH TO VAG VAN VB VBD
    VBI VBN VBP WADV WARD WD WPRO WPRO$ WQ X . , " '
"""
_HISTORICAL_CATEGORIES = """
    ADJP ADJX ADVP ADVX CONJP CP FRAG INTJP IP LATIN META NP NUMP NX PP QP QTP QX REF REP RRC VP
    WADJP WADVP WNP WPP WQP X XP
"""
_HISTORICAL_FUNCTIONS = """
    ABS ADT ADV CAR CLF CMP COM DEG DIR EOP EXL FRL IMP INF LFD LOC MAT MSR OB1 OB2 POS PPL PRD PRN
    PRP QUE REL RFL RSP SBJ SMC SPE SPR SUB THT TMC TMP VOC
"""
_CHINESE_TAGS = """
    AD AS BA CC CD CS DEC DEG DER DEV DT ETC FW IJ JJ LB LC M MSP NN NR NT OD ON P PN PU SB SP VA VC
    VE VV -NONE-
"""
_CHINESE_CATEGORIES = """
    ADJP ADVP CLP CP DNP DP DVP FRAG IP LCP LST NP PP PRN QP UCP VCD VCP VNV VP VPT VRD VSB ROOT TOP
"""
_CHINESE_FUNCTIONS = """
    ADV APP BNF CND DIR EXT FOC HLN IJ IMP IO LGS LOC MNR OBJ PN PRD PRP Q SBJ SHORT TMP TPC TTL
    VOC WH
"""
_PRAGUE_RELATIONS = """
    Adv AdvAtr Apos Atr AtrAdv AtrAtr AtrObj Atv AtvV AuxC AuxG AuxK AuxO AuxP AuxR AuxS AuxT AuxV
    AuxX AuxY AuxZ Coord ExD Obj ObjAtr Pnom Pred Sb
"""
_ALPINO_TAGS = "adj bw let lid n spec tsw tw vg vnw vz ww"
_ALPINO_CATEGORIES = """
    advp ahi ap conj cp detp du inf mwu np oti pp ppart ppres rel smain ssub sv1 svan ti top whq
    whrel whsub
"""
_ALPINO_RELATIONS = """
    app body cmp cnj crd det dlink dp hd hdf ld me mod mwp nucl obcomp obj1 obj2 pc pobj1 predc
    predm rhd sat se su sup svp tag top vc whd
"""
_TAGS = (_PENN_TAGS, _STTS, UNIVERSAL_TAGS, _HISTORICAL_TAGS, _CHINESE_TAGS, _ALPINO_TAGS)
_SETS = {
    "tag": _TAGS,
    "fine tag": _TAGS,
    "category": (
        _PENN_CATEGORIES,
        _NEGRA_CATEGORIES,
        _HISTORICAL_CATEGORIES,
        _CHINESE_CATEGORIES,
        _ALPINO_CATEGORIES,
    ),
    "function": (
        _PENN_FUNCTIONS,
        _NEGRA_FUNCTIONS,
        _HISTORICAL_FUNCTIONS,
        _CHINESE_FUNCTIONS,
        _ALPINO_RELATIONS,
    ),
    "feature": (_UNIVERSAL_FEATURES,),
    "feature value": (_UNIVERSAL_VALUES + UNIVERSAL_TAGS,),
    "relation": (
        UNIVERSAL_RELATIONS + _UNIVERSAL_SUBTYPES,
        _UNIVERSAL_1_RELATIONS + _UNIVERSAL_SUBTYPES,
        _STANFORD_RELATIONS,
        _PRAGUE_RELATIONS,
        _ALPINO_RELATIONS,
    ),
}
# A corpus has adapted a set if half of its uses are in it, and follows it if nearly all are.
_ADAPTED = 0.5
_FOLLOWED = 0.85


class PublishedSet(NamedTuple):
    """The `names` of a set. It `is_followed` by a corpus that has hardly any names of its own.

    `of_any_set` are the names of this kind in all the sets.
    """

    names: frozenset[str] = frozenset()
    is_followed: bool = False
    of_any_set: frozenset[str] = frozenset()


def is_universal(counts: Mapping[str, Mapping[str, int]]) -> bool:
    """Whether the tags and the relations, counted by kind, are mostly those of UD."""
    for kind, names in (("tag", UNIVERSAL_TAGS), ("relation", UNIVERSAL_RELATIONS)):
        own, universal = counts.get(kind, {}), names.split()
        shared = sum(times for name, times in own.items() if name.partition(":")[0] in universal)
        if shared <= _ADAPTED * sum(own.values()):
            return False
    return True


def published_set(kind: str, counts: Mapping[str, int]) -> PublishedSet:
    """The set from which a corpus takes most labels of a kind. It is empty if there is none."""

    def uses(names: frozenset[str]) -> int:
        return sum(count for name, count in counts.items() if name in names)

    sets = [frozenset(each.split()) for each in _SETS.get(kind, ("",))]
    best = max(sets, key=uses)
    share = uses(best) / max(sum(counts.values()), 1)
    names = best if share >= _ADAPTED else frozenset()
    return PublishedSet(names, share >= _FOLLOWED, frozenset().union(*sets))
