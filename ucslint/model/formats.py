"""Each format, declared once. All lists of formats are derived from these declarations."""

from typing import Literal, NamedTuple

Kind = Literal["table", "bracket", "export", "xml", "dependency", "text", "grammar", "other"]


class Format(NamedTuple):
    """A format that is checked. One without a `reader` is only recognised (see `NEIGHBOURS`).

    `sniffer` names a `Sniffer` in `ucslint.formats.sniff`, and `reader` a module of
    `ucslint.formats`. They are names so that a reader is imported only when its format turns up.

    The four kinds of suffix differ in how strongly they indicate the format:

    - `suffixes` are used for nothing else. They decide, unless the file is another kind of corpus.
    - A `usual` one is seldom another program's. Content that nothing recognises is then damage,
      unless no like-named file is ours either.
    - Other programs often use the `shared` ones, so the content must fit or be clearly damaged.
    - The `borrowed` ones mostly belong to other programs, so the content must fit.

    A format that `splits` is read in parts, which can go to several processes. One that
    `uses_polars` is read in the main process. If a format that is only recognised `is_corpus`, the
    report mentions that its files were skipped. Unless a format `reads_broken_records`, a syntax
    error never lies inside a record that was read.
    """

    name: str
    kind: Kind
    sniffer: str | None
    reader: str | None = None
    suffixes: tuple[str, ...] = ()
    usual: tuple[str, ...] = ()
    shared: tuple[str, ...] = ()
    borrowed: tuple[str, ...] = ()
    splits: bool = False
    uses_polars: bool = False
    has_companions: bool = False
    is_lines: bool = True
    is_corpus: bool = True
    # Matches a comment that the reader hands over with no record, so that a change can count them.
    comment: bytes | None = None
    reads_broken_records: bool = True

    @property
    def all_suffixes(self) -> tuple[str, ...]:
        return (*self.claimed_suffixes, *self.shared, *self.borrowed)

    @property
    def claimed_suffixes(self) -> tuple[str, ...]:
        return (*self.suffixes, *self.usual)


_TABLE = Format(
    "", "table", "tables.TABLES", "ucs.reader", uses_polars=True, comment=rb"(?m)^#(?!#::).*"
)
_BRACKET = Format(
    "",
    "bracket",
    "brackets.TREES",
    "bracket.reader",
    splits=True,
    reads_broken_records=False,
    comment=rb"(?m)^[ \t]*(?:[#%;]|//|/\*).*",
)
_XML = Format(
    "", "xml", "xml.TREEBANKS", splits=True, is_lines=False, comment=rb"<!--.*|<comment>.*"
)
_COLUMNS = Format("", "dependency", "columns.CONLL", splits=True)
_TEXT = Format("", "text", "text.SENTENCES", "tokens", splits=True)
_GRAMMAR_FILE = Format("", "grammar", None, uses_polars=True, has_companions=True)
_PRODUCTIONS = _GRAMMAR_FILE._replace(sniffer="grammars.PRODUCTIONS", reader="grammar.productions")

OURS = (
    _TABLE._replace(name="ucs", usual=(".ds",), shared=(".ucs",)),
    _TABLE._replace(name="adb", borrowed=(".adb",)),
    _BRACKET._replace(
        name="bracket",
        suffixes=(".mrg", ".penn"),
        usual=(".ptb", ".bracket", ".brackets", ".bracketed"),
        shared=(".psd", ".trees", ".parsed", ".gld"),
    ),
    _BRACKET._replace(name="discbracket", suffixes=(".discbracket",), usual=(".dbr",)),
    _BRACKET._replace(name="bracket-fragments", shared=(".fragments",), has_companions=True),
    _BRACKET._replace(name="discbracket-fragments", has_companions=True),
    Format(
        "export",
        "export",
        "columns.EXPORT",
        "export.reader",
        shared=(".export", ".negra"),
        comment=rb"(?m)^(?![ \t]*-?\d+\s).*%%.*",  # not in the header's numbered tables
        splits=True,
    ),
    _XML._replace(name="tiger", reader="xml.tiger", shared=(".tiger", ".tig")),
    _XML._replace(name="ftb", reader="xml.ftb"),
    _XML._replace(name="alpino", reader="xml.alpino"),
    _XML._replace(
        name="alpinocompact",
        sniffer="xml.COMPACT_INDEX",
        reader="xml.compact",
        suffixes=(".data.dz",),
        borrowed=(".index",),
        splits=False,
        has_companions=True,
    ),
    _COLUMNS._replace(
        name="conll", reader="dependency.conll", suffixes=(".conllx",), shared=(".conll",)
    ),
    _COLUMNS._replace(
        name="conllu", reader="dependency.conll", suffixes=(".conllu", ".conllup", ".cupt")
    ),
    _COLUMNS._replace(
        name="mst",
        sniffer="columns.MST",
        reader="dependency.mst",
        suffixes=(".ulab",),
        shared=(".mst",),
        borrowed=(".lab",),
    ),
    _TEXT._replace(name="tokens", borrowed=(".tokens",)),
    _TEXT._replace(name="wordpos", suffixes=(".wordpos",)),
    _PRODUCTIONS._replace(name="plcfrs", shared=(".rules",)),
    _PRODUCTIONS._replace(name="pcfg", shared=(".gram", ".grammar")),
    _GRAMMAR_FILE._replace(
        name="lexicon",
        sniffer="grammars.LEXICON",
        reader="grammar.lexicon",
        shared=(".lex", ".lexicon"),
    ),
    _GRAMMAR_FILE._replace(
        name="backtransform",
        kind="other",
        sniffer="grammars.BACKTRANSFORM",
        reader="grammar.backtransform",
        suffixes=(".backtransform",),
    ),
    _GRAMMAR_FILE._replace(
        name="probs", kind="other", reader="grammar.probs", suffixes=(".probs.npz",), is_lines=False
    ),
    Format("headrules", "other", "settings.HEAD_RULES", "headrules", (".headrules",)),
    Format("evalparam", "other", "settings.PARAMETERS", "evalparam", shared=(".prm",)),
    Format("params", "other", "settings.PARAMETERS", "params"),
)

# The format of a file that is too damaged to be identified.
UNKNOWN = Format("unknown", "other", None, "unknown", is_lines=False)

# The formats that are recognised but not checked. Each name completes "this is ...".
NEIGHBOURS = (
    Format("CoNLL-2000 (chunks)", "other", "layouts.TAGGED"),
    Format("CoNLL-2003 (named entities)", "other", "layouts.TAGGED"),
    Format(
        "a word and its tags on each line",
        "other",
        "layouts.TAGGED",
        borrowed=(".conll", ".conllu", ".conllx"),
    ),
    Format("CoNLL-2008 (semantic roles)", "other", "layouts.NUMBERED"),
    Format("CoNLL-2009 (semantic roles)", "other", "layouts.NUMBERED"),
    Format("CoNLL-2012 (coreference)", "other", "layouts.COREFERENCE"),
    Format(
        "a CoNLL layout with columns of its own", "other", "layouts.NUMBERED", borrowed=(".conll",)
    ),
    Format("a grammar in arrow notation (S -> NP VP)", "other", "neighbours.ARROWS"),
    Format("CCG derivations", "other", "neighbours.DERIVATIONS"),
    Format("graphs in PENMAN notation (AMR)", "other", "neighbours.GRAPHS"),
    Format("trees in the notation of the Sinica Treebank", "other", "neighbours.SINICA"),
    Format("tagged text with chunks in square brackets", "other", "neighbours.CHUNKED"),
    Format("Tiger2 XML", "other", "xml.TREEBANKS"),
    Format("phylogenetic trees (Newick or NEXUS)", "other", "neighbours.NEWICK", is_corpus=False),
    Format("Python tuples", "other", "neighbours.TUPLES", is_corpus=False),
    Format("JSON", "other", "neighbours.JSON", is_corpus=False),
    Format("a binary file of another program", "other", "neighbours.BINARY", is_corpus=False),
)


def names_of(*kinds: Kind) -> tuple[str, ...]:
    return tuple(format.name for format in OURS if format.kind in kinds)
