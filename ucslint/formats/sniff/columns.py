"""Recognising the treebanks that are set out in columns: export, CoNLL-X, CoNLL-U and MST."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from ucslint.formats.sniff.sample import BLANK_LINE, Guess, Sniffer, lines_of, share

_HEAD, _BLIND = 6, 6
_CONLLU_COMMENT = r"(?m)^# ?(?:sent_id|text|newdoc|newpar|global\.columns)\b(?: id)? *(?:=|$)"
# A range or an empty node, an enhanced dependency, and spacing in the last column.
_CONLLU_MARKS = (
    r"\n\d+[-.]\d+(?:\t[^\t\n]*+){9}",
    r"\t[\d.]++:[a-z][^\t\n]*+\t[^\t\n]*+\n",
    r"SpaceAfter=No[^\t\n]{0,200}\t?\n",
)
_KEYWORD = r"#(?:[BE]OS[ \t]++[^\s#]|BOT[ \t]|FORMAT[ \t]+\d)"
_EXPORT_ROW = r"(?:\S+[ \t]+){4,5}\d+(?:[ \t].*)?"
_EXPORT_START = r"(?m)^#BOS[ \t]"
_UNIVERSAL_TAG = r"ADJ|ADP|ADV|AUX|C?CONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X"


def _export(head: str, named: str | None) -> Guess | None:
    if not re.search(f"(?m)^{_KEYWORD}", head):
        return None
    lines = lines_of(head, "%%")
    # Other programs mark the end of a sentence too, but have no rows of words before it.
    is_header = re.match(r"#(?:BOT|FORMAT)", "".join(lines[:1])) is not None
    has_sentence = share(f"{_KEYWORD}.*", lines[:1]) > 0 and re.search(_EXPORT_START, head)
    rows = share(rf"{_KEYWORD}.*|{_EXPORT_ROW}", lines)
    return Guess("export", rows > 0.9 or is_header or bool(has_sentence))


def numbered_rows(head: str) -> list[list[str]]:
    """The fields of the lines, if most lines are tokens that are counted from the first."""
    lines = lines_of(head, "#")
    by_tabs = share(r".*\t.*\t.*", lines) > 0.5 and share(r".*  .*", lines) < 0.5
    rows = [line.split("\t") if by_tabs else line.split() for line in lines]
    is_id = re.compile(r"[0-9]{1,4}(?:[-.][0-9]+)?").fullmatch
    rows = [row for row in rows if row and is_id(row[0])]
    ids = [int(row[0]) for row in rows if row[0].isdigit()]
    # The first column may also number the sentences, or hold any other figure.
    counted = sum(b == a + 1 or b <= 1 < a or a == b == 1 for a, b in pairwise(ids))
    is_counted = min(ids, default=2) <= 1 and 2 * counted >= len(ids) - 2
    return rows if is_counted and 2 * len(rows) > len(lines) else []


def usual_width(rows: Sequence[Sequence[str]]) -> int:
    return Counter(map(len, rows)).most_common(1)[0][0]


def _conll(head: str, named: str | None) -> Guess | None:
    if declared := declared_columns(head):
        # A script or a manual may also start with that comment, but has no tokens below it.
        lines = lines_of(head, "#")
        fitting = sum("\t" in line or len(line.split()) == len(declared) for line in lines)
        return Guess("conllu", 2 * fitting > len(lines))
    rows = numbered_rows(head)
    if not rows or _are_clauses(rows):
        return None
    width = usual_width(rows)
    full = [row for row in rows if len(row) == width and row[0].isdigit()]
    if width == _BLIND and named != "conllu":
        return Guess("conll", False) if is_blind(full) else None
    is_conllu = named == "conllu" or (width == 10 and _is_conllu(head, full))
    has_breaks = re.search(BLANK_LINE, head) is not None
    if named and width in (8, 10) and not has_heads(full) and _has_garbled_heads(full):
        return Guess("conllu" if is_conllu else "conll", False)
    if not has_heads(full) or not (8 <= width <= 10 or named == "conllu"):
        # Less than one sentence is too little to overrule the suffix.
        return Guess(named, False) if named and not has_breaks and width <= 10 else None
    # Any table with numbered rows could look like one long sentence, but has no root.
    has_root = any(row[_HEAD] in ("0", "_") and not row[7].isdigit() for row in full)
    fits = all(not row[_HEAD].isdigit() or len(row[_HEAD]) < 5 for row in full)
    is_open = all(row[_HEAD] == "_" for row in full)
    is_plain = has_root and fits and width != 9 and (has_breaks or not is_open)
    # A page or a program that quotes sentences has lines of its own.
    is_plain &= len(lines_of(head, "#")) - len(rows) <= 2 + len(rows) // 5
    return Guess("conllu" if is_conllu else "conll", is_plain)


def _are_clauses(rows: Sequence[Sequence[str]]) -> bool:
    """Discourse dependencies have the same columns, with a clause in place of each word."""
    return len(rows) > 2 and share(r"(?:\S+ ){2}.*", ["".join(row[1:2]) for row in rows]) > 0.3


def has_heads(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the seventh column has the heads, and the eighth their relations."""
    if not rows or len(rows[0]) < 8:
        return False
    heads, relations = ([row[column] for row in rows] for column in (_HEAD, _HEAD + 1))
    if share(r"-?\d+|_", heads) <= 0.5 or share(r"\d+", relations) > 0.5:
        return False
    # In other layouts the seventh column is left open, or mostly so, and any heads come later.
    is_open = share("_", heads) > 0.5
    if is_open and share(r"-?\d+|_", heads) < 0.95:
        return False
    return not (is_open and len(rows[0]) > 8 and share(r"-?\d+", [row[8] for row in rows]) > 0.5)


def _has_garbled_heads(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the heads are written as `2.0` or in quotes, or stand in the column of relations."""
    pairs = ["\t".join(row[_HEAD : _HEAD + 2]) for row in rows]
    head = r"""["']?\d+(?:[.,]0+)?["']?"""
    return share(rf"{head}\t\D*|\D*\t{head}", pairs) > 0.9 and share(r"\W?0.*|.*\t0", pairs) > 0


def is_blind(rows: Sequence[Sequence[str]]) -> bool:
    """Whether six columns are the first of CoNLL-X, so that none is a head."""
    return all(share(r"\d+", [row[column] for row in rows]) < 0.5 for column in range(1, _BLIND))


def declared_columns(head: str) -> tuple[str, ...]:
    """The names in `# global.columns`, if that is among the comments at the top."""
    declaration = re.match(r"(?:#.*+\n|[ \t]*+\n)*?#[ \t]*global\.columns[ \t]*=(.*)", head)
    return tuple(declaration[1].split()) if declaration else ()


def _is_conllu(head: str, full: Sequence[Sequence[str]]) -> bool:
    """A comment alone proves nothing, since many programs put comments into CoNLL-X."""
    if re.search(_CONLLU_COMMENT, head) and "\t" in head:
        return True
    if any(re.search(mark, f"\n{head}") for mark in _CONLLU_MARKS):
        return True
    return "\n# " in head and share(_UNIVERSAL_TAG, [row[3] for row in full]) > 0.9


def _mst(head: str, named: str | None) -> Guess | None:
    blocks = [
        lines_of(block)
        for block in re.split(f"{BLANK_LINE}\\s*", head, maxsplit=20)[:20]
        if block.strip()
    ]
    if not any("\t" in block[0] for block in blocks):
        return None
    sentences = list(filter(_is_mst_sentence, blocks))
    if 2 * len(sentences) < len(blocks):
        # Under its own suffix, a sentence with garbled heads is still known by its shape.
        is_like = named and 2 * sum(map(_has_mst_shape, blocks)) > len(blocks) > 2
        return Guess("mst", False) if is_like else None
    # The last row of any short table may be numbers, but those do not point at its columns.
    heads = [sentence[-1].split("\t") for sentence in sentences]
    return Guess("mst", any(max(map(int, each)) <= len(each) for each in heads))


def _has_mst_shape(lines: Sequence[str]) -> bool:
    tabs = {line.count("\t") for line in lines}
    return 2 <= len(lines) <= 4 and len(tabs) == 1 and min(tabs) > 3


def _is_mst_sentence(lines: Sequence[str]) -> bool:
    if len(lines) not in (3, 4) or share(r"[\d\t.]*", lines[1:2]):
        return False
    heads = lines[-1].split("\t")
    return "0" in heads and all(re.fullmatch("[0-9]{1,3}", head) for head in heads)


EXPORT = Sniffer(r"#(?:[BE]O[ST]|FORMAT)|(?:\S+\t+){4,5}\d", _export)
CONLL = Sniffer(r"# ?global\.columns|\d{1,3}(?:-\d+)?[ \t]+\S+[ \t]", _conll)
MST = Sniffer(r"\S+\t", _mst)
