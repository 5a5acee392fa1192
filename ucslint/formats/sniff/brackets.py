"""Recognising the four bracket formats, and telling them from other programs' S-expressions."""

import re
from itertools import accumulate

from ucslint.formats.sniff.sample import Guess, Sniffer, lines_of, share

_OPENING = r"\(\s*+[^\s()]*+\s*+(?:[()]|[^\s()]++(?:\s*+\)|\s++[^\s()]))"
# An id or a score may stand before a tree.
_START = r"(?:[^\s()]{1,200}(?:\t|\||:? (?=\((?:[A-Z]| ?\())))?[ \t\xa0]*+(?=\()"
# Indented tags are those of an XML document that holds some trees, among much else.
_COMMENT = r"(?s)\n(?:[ \t]*+/[*~].*?(?:[*~]/|\Z)|(?:[ \t]*+(?:[#%;]|//|\*x\*)|<[A-Za-z/+])[^\n]*)"
_SAMPLE = 4_000
_PHRASE = r"(?:S|SBAR|ROOT|TOP|SENT|[NVPAIC]P|AD[JV]P|[nvp]p)(?:[^A-Za-z].*)?"
_ABBREVIATION = r"[A-Z\d@$][^a-z]{0,5}(?:[^A-Za-z].*)?"
# Strings, numbers, variables and constants, which programs have where a treebank has words.
_LITERAL = r'".+|[-+]?\.?\d.*|[#?$:].+|[A-Z][A-Z\d_-]*|'
# A name, a number or punctuation. The first item of a tuple ends in a comma.
_LABEL = r"[-$@*<_#+]*+\w.*+(?<!,)|\W++"
_NODE_START = r"\((?:[^\s()]*+(?<![\w'\"],)(?!\))|\))"
_NODE_IN_NODE = r"\(\s*+[^\s()]++[^()]*+\("
# A space or CorpusSearch's node number, as in `( NP` and `(2 NP`.
_BEFORE_LABEL = r"\([0-9]*+ (?=[A-Z][A-Z0-9$=-]*+ ++[^\s)])"
_FEWEST_WORDS = 20
_FEWEST_TREES = 5


def _trees(head: str, named: str | None) -> Guess | None:
    text = _without_comments(head)
    start = re.search(rf"(?m)^{_START}(?={_OPENING})", text)
    if start is None:
        return None
    trees = re.sub(_BEFORE_LABEL, "(", text[start.end() : start.end() + _SAMPLE])
    if " {0}" in trees or " -> (" in trees or not re.search(r"[^\s()]\s*+\)", head):
        return None
    if 2 * len(re.findall(r" \)[A-Z]", trees)) > trees.count(")"):  # as in `(NP owls )NP`
        return None
    # Queries, tuples and typeset trees have brackets too, but no labelled node within another.
    labels = re.findall(r"\(([^\s()]++)", trees, re.ASCII)
    if 2 * list(map(re.compile(_LABEL).fullmatch, labels)).count(None) > len(labels):
        return None
    format = _dialect(trees, named, head)
    is_plain = (
        re.search(_NODE_IN_NODE, trees) is not None
        and _is_linguistic(trees, format)
        and _is_all_trees(text[: start.end() + _SAMPLE])
    )
    return Guess(format, is_plain)


def _without_comments(head: str) -> str:
    """The start of the text, or all of it where the start is mostly comments."""
    text = re.sub(_COMMENT, "", "\n" + head[: 2 * _SAMPLE])
    if len(text) < _SAMPLE < len(head) / 2:
        return re.sub(_COMMENT, "", "\n" + head)
    return text


def _dialect(text: str, named: str | None, head: str) -> str:
    if ")\t" in text and has_bare_indices(text):
        return "discbracket-fragments" if named == "bracket-fragments" else "discbracket"
    words = re.findall(r"\([^\s()]+ ([^\s()]*)(?=[) ])", text, re.ASCII)
    indexed = 2 * len(re.findall(r"(?m)^\d+=", "\n".join(words))) > len(words)
    format = "discbracket" if indexed or named == "discbracket" else "bracket"
    if named == "bracket-fragments" or (
        indexed == (format == "discbracket")
        and _are_fragments(text, indexed)
        and _are_fragments(head, indexed)
    ):
        return f"{format}-fragments"
    return format


def _are_fragments(text: str, indexed: bool) -> bool:
    """Counts are everywhere, or frontiers are. In discbracket a count could be a comment."""
    lines = [line for line in text.split("\n") if line.startswith("(")]
    # A failed parse such as `(ROOT )` is no fragment, which has a node within another.
    if len(lines) < 2 or all(line.count("(") == 1 and line.endswith(" )") for line in lines):
        return False
    if not indexed and share(r".*\)\t(?:\d+(?:/\d+)?|\[[\d, ]*\])", lines) > 0.5:
        return True
    frontier = r"\(([^\s()]++)(?: \d+=)++\)" if indexed else r"\(([^\s()]++) \)"
    frontiers = re.findall(frontier, text)
    leaves = len(re.findall(r"\([^\s()]++ [^\s()]*+[) ]", text, re.ASCII))
    if 4 * len(frontiers) < leaves or share(f".*{frontier}.*", lines) <= 0.5:
        return False
    # A fragment may stop at a phrase. Trees that have lost their words stop only at tags.
    phrases = set(re.findall(r"\(([^\s()]++) ?(?=\()", text, re.ASCII))
    return any(label in phrases or re.fullmatch(_PHRASE, label) for label in set(frontiers))


def _is_all_trees(text: str) -> bool:
    """Prose and code quote trees too, but have more lines of their own between them."""
    lines = lines_of(text)
    margin = [line for line in lines if not line[0].isspace() and line[0] != ")"]
    trees = sum(re.match(_START + _NODE_START, line) is not None for line in margin)
    others = len(margin) - trees
    if others == 1 and lines[0] == margin[0] and re.search("[()]", lines[0]):
        others = 0  # the first tree is broken
    # Inside a tree, an indented line may also start with a word that has no tag.
    depths = accumulate((line.count("(") - line.count(")") for line in lines), initial=0)
    outer = [line for line, depth in zip(lines, depths, strict=False) if depth <= 0]
    strays = len(outer) * (1 - share(rf"{_START}.*|\s*\).*", outer))
    opens = 1 - strays / len(lines)
    # A parser may print each sentence before its tree, or a line in place of a failed one. It
    # does not indent them, as a manual does with the text between its examples.
    indented = sum(line[0].isspace() and line.lstrip()[0] not in "()" for line in outer)
    if (
        trees >= _FEWEST_TREES
        and 2 * indented < trees
        and (3 * others <= trees or abs(others - trees) <= 1)
    ):
        return opens > 0.4
    return opens > 0.7 and not others and indented < max(trees, 2)


def _is_linguistic(text: str, format: str) -> bool:
    """Whether the nodes are categories over phrases or words, and not calls with arguments."""
    labels = re.findall(r"\(([^\s()]++)\s*+(?=\()", text, re.ASCII)
    if share(_PHRASE, labels) >= 0.3:
        return True
    words = re.findall(r"\([^\s()]++\s++(?:\d+=)?([^\s()]*+)\s*+\)", text, re.ASCII)
    nodes = re.findall(r"\(([^\s()]+)", text, re.ASCII)
    if not labels:
        return len(nodes) > len(words) and share(_PHRASE, nodes) > 0.5
    # No program writes a comma or a full stop as the one argument of a call, again and again.
    marks = re.findall(r"\([^\s()]++ (?:\d+=)?([.,\u3002\uff0c])(?: \1)?\)", text)
    if len(marks) >= max(len(nodes) / 100, 2) and 2 * len(labels) > len(marks):
        with_lemma = re.findall(r"\([^\s()]++ [^\s()]++ [^\s()]++\)", text, re.ASCII)
        if len(labels) + len(words) + len(with_lemma) > 0.9 * len(nodes):
            return True
    regular = (len(labels) + len(words)) / len(nodes)
    if regular <= 0.85 or 3 * len(words) < len(labels):
        return False
    bare = len(re.findall(r"[^\s()]+", text, re.ASCII)) - len(nodes) - len(words)
    if format == "bracket" and (bare > len(words) or share(_LITERAL, words) > 0.5):
        return False
    if share(_ABBREVIATION, labels) > 0.7:
        return True
    if 5 * text.count(' "') > len(words):
        return False
    # Build files and syntax trees of programs are seldom so regular, so deep and so varied.
    is_nested = re.search(r"(?:\([^\s()]++\s*+){2}\(", text) is not None
    is_deep = is_nested and 3 * len(labels) >= len(words) >= _FEWEST_WORDS
    return regular > 0.99 and is_deep and 5 * len(set(words)) > 2 * len(words)


def has_bare_indices(head: str) -> bool:
    """Whether the trees are in disco-dop's old notation, `(S (A 0) (B 1))` TAB `the words`."""
    if not re.match(r"[^)]* [0-9]+\)", head):
        return False
    texts = [line.partition("\t")[0] for line in lines_of(head) if len(line) < 1000]
    leaves = [leaf for text in texts for leaf in re.findall(r" ([^\s()]+)", text)]
    return "0" in leaves and all(leaf.isascii() and leaf.isdigit() for leaf in leaves)


TREES = Sniffer(
    r"(?:[^\s(]+[\t| ]\t*)?\((?![^\s()]*\))|\*x\*|\)+\n|(?i:<(?:doc|text|s|su|seg)\b)", _trees
)
