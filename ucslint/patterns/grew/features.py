"""How Grew sees the columns of CoNLL-U: as features of nodes, and as parts of edge labels."""

import re
from collections.abc import Mapping
from functools import lru_cache

ANCHOR_FORM = "__0__"
EMPTY_WORDFORM = "__EMPTY__"
ENHANCED_PREFIX = "E:"
# The `textform` and `wordform` of a token whose form is `_`.
UNDERSCORE = "UNDERSCORE"

# A feature of UD that stands in MISC has this before its name.
MISC_PREFIX = "__MISC__"
# A MISC that is not a list of `name=value` is kept whole in this feature, and gives no others.
RAW_MISC = "__RAW_MISC__"
PAIRS = r"[^|=]+=[^|]+(?:\|[^|=]+=[^|]+)*"

# Grew's own names for some columns of CoNLL-U Plus.
OWN_COLUMNS = {"_start": "ORFEO:START", "_stop": "ORFEO:STOP", "_speaker": "ORFEO:SPEAKER"}

LABEL_PARTS = ("label", "1", "2", "subsem", "deep", "type", "enhanced")
_LABEL = re.compile(r"(E:)?([^:$@/]*)(?::([^$@/]*))?(?:\$([^@/]*))?(?:@([^/]*))?(?:/(.*))?", re.S)

NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
# The features whose values are numbers to Grew. All others are text, even `Person`.
_NUMERIC = re.compile(
    r"level|weight|length|delta|freq(_old|_new)?|_start|_stop|Align(Begin|End)"
    r"|SemitonesFromUtteranceMean"
    r"|(Duration|MeanF0|(Avg|Max)Amplitude)(Normalized(Global)?|(Global|Local)Zscore)?"
)

# The features that occur in FEATS in UD 2.17, with SUD's `Shared`, and the layers that they have.
_UD_NAMES = """
    Abbr Accomp AdjType AdpType AdvType Advlz Agglutination Also Analyt Animacy Aspect Assoc
    BadStyle Case Caus Cfm Clas Class CleftType Clitic Clusivity Compound Comt Conces ConjType
    Connegative Contrast Contv ConvType Corf Decl Definite Definitizer Degree Deixis DeixisRef
    Delib Deo Derivation Determ Detrans Dev Dialect Dist Dyn Echo Emph Emphatic Encl Epenthesis
    Ergative Evident Excl ExtPos Fact False Foc Focus FocusType Foreign Form Fragment Gender
    HebBinyan HebExistential Hnfc Htp Hum Human Hyph Imprs Incorp InfForm InfStruct InflClass
    Int Intens Intense Intension Irr LangId Language Link LongForm Modal Modality Mood Movement
    Mutation NCount NameType NegationType Neutral Nmzr Nominal Nomzr NonFoc NounBase NounClass
    NounType NumForm NumType NumValue Number Obl Orth PartForm PartType PartTypeQpm Pcl Person
    Polarity Polite Position Poss Possessed Pred Prefix PrepCase PrepForm Priv PronClass
    PronType Proper Prp PunctSide PunctType Purp RcpType Reach Recip Red Redup Reflex Rel
    RelType Reln Report Shared Speech Strength Style SubForm SubGender Subcat Subord
    Subordinative Tense Top Trans Tv Typo Uninflect Valency Variant Ventive VerbClass VerbForm
    VerbStem VerbType Voice
"""
_UD_LAYERS = {
    "Animacy": "gram obj",
    "Clusivity": "obj p psor subj",
    "Deixis": "psor",
    "Gender": "abs cs dat erg io lo obj po psor refl ro subj",
    "InflClass": "nominal",
    "Number": "abs cs dat erg grnd io lo obj p po psed psor refl ro subj",
    "Person": "abs cs dat erg grnd io lo obj po psor refl ro subj",
    "Polite": "abs dat erg",
    "Reflex": "obj subj",
}
UD_FEATURES = frozenset(_UD_NAMES.split()) | {
    f"{name}__{layer}" for name, layers in _UD_LAYERS.items() for layer in layers.split()
}


def in_brackets(name: str) -> str:
    """A layered feature as a file has it: `Number[psor]` for Grew's `Number__psor`."""
    return re.sub(r"(?<=[^_])__([0-9a-z]+)\Z", r"[\1]", name)


def name_in_misc(name: str) -> str | None:
    """The name under which to look for a feature in MISC, or None if it is not looked for."""
    bare = name.removeprefix(MISC_PREFIX)
    return bare if (bare in UD_FEATURES) == name.startswith(MISC_PREFIX) else None


@lru_cache(4096)
def label_parts(label: str) -> Mapping[str, str | None]:
    """`comp:obl@agent` has the parts `1=comp`, `2=obl` and `deep=agent`."""
    found = _LABEL.fullmatch(label)
    assert found is not None
    enhanced, *parts = found.groups()
    return dict(zip(LABEL_PARTS, (label, *parts, enhanced and "yes"), strict=True))


def is_numeric(name: str) -> bool:
    return _NUMERIC.fullmatch(name) is not None


def as_number(text: str | None) -> float | None:
    return float(text) if text is not None and re.fullmatch(NUMBER, text) else None
