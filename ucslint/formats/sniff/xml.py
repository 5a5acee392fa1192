"""Recognising the treebanks that are XML."""

import re

from ucslint.formats.sniff.sample import Guess, Sniffer, lines_of, share

_PROLOG = r"<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>"
# A slip of the hand may have left a few characters before the first tag, or broken that.
_ROOT = re.compile(
    rf"\s*+(?:[^<\s]{{0,20}}\s*|<?\?xml[^<]{{0,80}}|<(?=<))(?>(?:(?:{_PROLOG})\s*)*)<+\s*([\w:.-]+)",
    re.S,
)
_TIGER = r"<(?:/?terminals>|graph\s[^<>]*root=|edgelabel>|\w+\s[^<>]*(?:domain|corpusname)=)"
_TIGER_TOPS = ("corpus", "subcorpus", "body", "s", "head", "meta", "graph")


def _treebank(head: str, named: str | None) -> Guess | None:
    match = _ROOT.match(head)
    root = match[1] if match else ""
    if root == "alpino_ds":
        return Guess("alpino", True)
    # The sentences may be in any wrapper, but a style sheet or a page only spells them out.
    if ":" in root or root.lower() == "html":
        return None
    if "/tiger2/" in head[:2000]:
        return Guess("Tiger2 XML", match is not None)
    format = _by_elements(head, root)
    if format is None:
        return None
    # Without a root it may have lost its start, or be quoted in another kind of file.
    return Guess(format, match is not None or share(r"\s*<.*>\s*", lines_of(head)[1:]) > 0.9)


def _by_elements(head: str, root: str) -> str | None:
    if root in _TIGER_TOPS and re.search(_TIGER, head):
        return "tiger"
    if re.search(r"<graph\s[^<>]*+>\s*<terminals>|</terminals>\s*<nonterminals", head):
        return "tiger"
    # A file without any end tag is cut off early, so its first tags must do.
    is_cut = bool(root) and "</" not in head
    if is_cut and re.search(r"<s\s[^<>]*>\s*<graph", head):
        return "tiger"
    if "alpino_ds" in head and re.search(r"</?alpino_ds\b", head) and (is_cut or "<node" in head):
        return "alpino"
    if root == "node" and re.search(r'<node\s(?=[^<>]*rel="top")[^<>]*begin=', head):
        return "alpino"
    has_words = re.search(r"<SENT[\s>]", head) and re.search(r"<w[\s>]", head)
    return "ftb" if root == "SENT" or has_words else None


def _compact_index(head: str, named: str | None) -> Guess | None:
    lines = lines_of(head)
    if not named or share(r"[^\t]+(?:\t[A-Za-z0-9+/]+){2}", lines) < 0.5:
        return None
    # Dictionaries for dictd have the same layout, with headwords for names.
    names_xml = share(r".*\.xml\t.*", lines) >= 0.5
    fits = names_xml or (share(r"[^\t]+\tA\t.*", lines[:1]) and "00database" not in head)
    return Guess("alpinocompact", False) if fits else None


TREEBANKS = Sniffer(r"[^<\s]{0,20}+<[?!/\w]", _treebank)
COMPACT_INDEX = Sniffer("(?!)", _compact_index)
