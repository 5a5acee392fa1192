"""Recognising what else is found under the suffixes of corpus files, and is left alone."""

import re

from ucslint.formats.sniff.sample import Guess, Sniffer, lines_of, share

# As text: a byte that is not UTF-8 has become U+FFFD.
_SIGNATURE = (
    r"\ufffdPNG|GIF8|\x7fELF|8BPS|RIFF|OggS|SQLite f|\ufffdNUMPY|\ufffdHDF|\ufffd[\x02-\x05]"
    r"|[A-Za-z][A-Za-z0-9]{2,7}[\x01-\x08]{0,8}\0"
)


def _arrows(head: str, named: str | None) -> Guess | None:
    rules = share(r"\s*(?:[\d.e-]+\s+)?[A-Z@]\S*\s+(?:-?->|→|::=)\s.*", lines_of(head, "#"))
    return Guess("a grammar in arrow notation (S -> NP VP)", True) if rules > 0.5 else None


def _opening_with(name: str, cue: str, start: str) -> Sniffer:
    def guess(head: str, named: str | None) -> Guess | None:
        return Guess(name, True) if re.match(start, head) else None

    return Sniffer(cue, guess)


def _chunked(head: str, named: str | None) -> Guess | None:
    lines = lines_of(head, "=====")
    is_it = share(r"\[ (?:\S+/[^\sa-z]+ +)+\]\s*", lines) > 0.2 and share(".*/.*", lines) > 0.8
    return Guess("tagged text with chunks in square brackets", True) if is_it else None


def _binary(head: str, named: str | None) -> Guess | None:
    is_it = "\0" in head and re.match(_SIGNATURE, head)
    return Guess("a binary file of another program", True) if is_it else None


ARROWS = Sniffer(r"(?:\S+ )?[A-Z]\S*[ \t]+-?->", _arrows)
CHUNKED = Sniffer(r"\[ \S+/", _chunked)
DERIVATIONS = _opening_with("CCG derivations", r"\(<[TL] ", r"(?:ID=.*\n)?\(<[TL] ")
GRAPHS = _opening_with(
    "graphs in PENMAN notation (AMR)", r"\(\w+ / ", r"(?:\s*+#.*+)*+\s*\(\w+ / [^\s()]+\s+:"
)
SINICA = _opening_with(
    "trees in the notation of the Sinica Treebank",
    r"#\d+:",
    r"#\d+:\S+ \w+\([A-Za-z]+:",
)
NEWICK = _opening_with(
    "phylogenetic trees (Newick or NEXUS)",
    r"#NEXUS|\([^ ]*,",
    r"(?i)\s*+(?:#NEXUS|(?:\[&.\] ?)?\(++[^\s(),]++,(?:[^\s;]|(?<=[,(])\s++)*+;)",
)
JSON = _opening_with(
    "JSON", r"[\[{]", r'\s*+(?:\[\s*)*(?:\{\s*(?:"[^"\n]*"\s*:|\})|(?<=\[)\s*["\]\d])'
)
TUPLES = _opening_with(
    "Python tuples", r"[(\[]+[\d'\"]", r"""\s*+\[*+\(++(?:\d+|'[^'\n]*'|"[^"\n]*"), [\d'"(\[]"""
)
BINARY = Sniffer(".*\0|\ufffd", _binary, sees_nul=True)
