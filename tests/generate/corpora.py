"""Small corpora in each format, as lists of records that a test can damage or rearrange."""

from collections.abc import Callable
from typing import NamedTuple

ANIMALS = ("owl", "bat", "moth", "vole", "fox", "toad", "hare", "newt", "wren", "mole")


class Corpus(NamedTuple):
    name: str
    record: Callable[[int], str]
    head: str = ""
    tail: str = ""

    def records(self, numbers=range(20)):
        return [self.record(n).replace("→", "\t") for n in numbers]

    def text(self, records=None):
        return self.head + "".join(self.records() if records is None else records) + self.tail


def _noun(n):
    return ANIMALS[n % 10] + "x" * (n // 10)


def _penn(n):
    return f"(S (NP-SBJ (DT the) (NNS {_noun(n)}s)) (VP (VBP hunt) (PP-TMP (IN at) (NN night))))\n"


def _historical(n):
    noun = _noun(n)
    return (
        f"( (IP-MAT (NP-SBJ-1 (D the-the) (NS {noun}s-{noun}))\n"
        f"          (VBP hunt-hunt) (NP-OB1 *ICH*-1))\n  (ID TEXT,.{n + 1}))\n\n"
    )


def _discontinuous(n):
    return f"(S (VP (VB 0=do) (VB 2=hunt)) (NP (NNS 1={_noun(n)}s)))\n"


def _export(n):
    return (
        f"#BOS {n + 1}\nthe→the→DT→Pl→NK→500\n{_noun(n)}s→{_noun(n)}→NNS→Pl→NK→500→SB→501\n"
        f"hunt→hunt→VBP→3→HD→501\n#500→--→NP→--→SB→501\n#501→--→S→--→--→0\n#EOS {n + 1}\n"
    )


def _tiger(n):
    return (
        f'<s id="s{n}"><graph root="s{n}_500"><terminals>\n'
        f'<t id="s{n}_1" word="{_noun(n)}s" lemma="{_noun(n)}" pos="NNS"/>\n'
        f'<t id="s{n}_2" word="hunt" lemma="hunt" pos="VBP"/>\n</terminals><nonterminals>\n'
        f'<nt id="s{n}_500" cat="S"><edge label="SB" idref="s{n}_1"/>'
        f'<edge label="HD" idref="s{n}_2"/></nt>\n</nonterminals></graph></s>\n'
    )


def _conll(n):
    return (
        f"1→the→the→D→DT→_→2→det→_→_\n2→{_noun(n)}s→{_noun(n)}→N→NNS→pl→3→subj→_→_\n"
        "3→hunt→hunt→V→VBP→_→0→root→_→_\n\n"
    )


def _conllu(n):
    return (
        f"# sent_id = s{n}\n# text = the {_noun(n)}s hunt\n1→the→the→DET→DT→_→2→det→2:det→_\n"
        f"2→{_noun(n)}s→{_noun(n)}→NOUN→NNS→Number=Plur→3→nsubj→3:nsubj→_\n"
        "3→hunt→hunt→VERB→VBP→Mood=Ind→0→root→0:root→_\n\n"
    )


def _mst(n):
    return f"the→{_noun(n)}s→hunt\nDT→NNS→VBP\ndet→subj→root\n2→3→0\n\n"


def _alpino(n):
    return (
        '<alpino_ds version="1.3">\n<node begin="0" cat="top" end="2" id="0" rel="top">\n'
        f'<node begin="0" end="1" id="1" pos="noun" rel="su" word="{_noun(n)}s"/>\n'
        '<node begin="1" end="2" id="2" pos="verb" rel="hd" word="hunt"/>\n</node>\n'
        f'<sentence sentid="{n}">{_noun(n)}s hunt</sentence>\n</alpino_ds>\n'
    )


def _french(n):
    return (
        f'<SENT nb="{n + 1}">\n<NP fct="SUJ"><w cat="N" lemma="{_noun(n)}">{_noun(n)}s</w></NP>\n'
        '<VN><w cat="V" lemma="hunt">hunt</w></VN>\n</SENT>\n'
    )


PENN = Corpus("a.mrg", _penn)
HISTORICAL = Corpus("a.psd", _historical)
DISCONTINUOUS = Corpus("a.dbr", _discontinuous)
EXPORT = Corpus("a.export", _export)
TIGER = Corpus("a.xml", _tiger, "<corpus><body>\n", "</body></corpus>\n")
ALPINO = Corpus("a.alpino.xml", _alpino, "<treebank>\n", "</treebank>\n")
FRENCH = Corpus("a.ftb.xml", _french, "<text>\n", "</text>\n")
CONLL = Corpus("a.conll", _conll)
CONLLU = Corpus("a.conllu", _conllu)
MST = Corpus("a.mst", _mst)
WORDPOS = Corpus("a.wordpos", lambda n: f"the/DT {_noun(n)}s/NNS hunt/VBP\n")
TABLE = Corpus(
    "a.ds",
    lambda n: f"{n + 1}→grey→{_noun(n)}→{n + 2}→5000→{n + 9}→90000→{n}.5\n",
    "id\tl1\tl2\tf\tf1\tf2\tN\tx.score\n",
)
GRAMMAR = Corpus("a.rules", lambda n: f"ROOT→N{_noun(n)}→V→01→{n + 1}\n")
LEXICON = Corpus("a.lex", lambda n: f"{_noun(n)}→N {n + 1}\n")
ALL = (
    PENN,
    HISTORICAL,
    DISCONTINUOUS,
    EXPORT,
    TIGER,
    ALPINO,
    FRENCH,
    CONLL,
    CONLLU,
    MST,
    WORDPOS,
    TABLE,
    GRAMMAR,
    LEXICON,
)
