"""Recognising the other layouts that go by the name of CoNLL, which are left alone."""

import re

from ucslint.formats.sniff.columns import (
    has_heads,
    is_blind,
    numbered_rows,
    usual_width,
)
from ucslint.formats.sniff.sample import BLANK_LINE, Guess, Sniffer, lines_of, share

_CHUNK = r"[BIES]-(?:NP|VP|PP|ADJP|ADVP|SBAR|PRT|CONJP|INTJ|LST|UCP)"
_ENTITY = r"O|[BIESLU]-\S+"
_LONGEST_SENTENCE = 100


def _tagged(head: str, named: str | None) -> Guess | None:
    lines = lines_of(head, "# ")
    rows = [line.split("\t") if "\t" in line else line.split() for line in lines]
    if len(rows) < 2 or numbered_rows(head):
        return None
    width = usual_width(rows)
    full = [row for row in rows if len(row) == width]
    if not 2 <= width <= 12 or len(full) < 0.8 * len(rows):
        return None
    last = [row[-1].strip() for row in full]
    if share(_ENTITY, last) > 0.9 or head.startswith("-DOCSTART-"):
        is_chunks = width == 3 and share(_CHUNK, [tag for tag in last if tag != "O"]) > 0.9
        return Guess("CoNLL-2000 (chunks)" if is_chunks else "CoNLL-2003 (named entities)", True)
    # Unlike a table, a text has blank lines between its sentences.
    breaks = len(re.findall(BLANK_LINE, head.lstrip()))
    are_tags = 4 * len(set(last)) <= 3 * len(last) and share(r"[\d.]{3,}", last) < 0.2
    if are_tags and width < 9 and breaks > len(rows) // _LONGEST_SENTENCE:
        return Guess("a word and its tags on each line", False)
    return None


def _numbered(head: str, named: str | None) -> Guess | None:
    rows = numbered_rows(head)
    if len(rows) < 2 or not (re.search(BLANK_LINE, head) or len(rows[0]) > 10):
        return None
    width = usual_width(rows)
    full = [row for row in rows if len(row) == width]
    if (has_heads(full) and width <= 10) or (width == 6 and is_blind(full)):
        return None
    # Tables and lists are numbered too, but have no words, or do not start anew.
    has_words = width > 1 and share(r"[-+.\d]*", [row[1] for row in full]) < 0.5
    is_a_list = len(rows) > _LONGEST_SENTENCE and sum(row[0] == "1" for row in rows) < 2
    if not has_words or is_a_list or len(rows) < 0.9 * len(lines_of(head, "#")):
        return None
    if width > 10 and not has_heads(full) and share(r"-?\d+", [row[8] for row in full]) > 0.5:
        is_2009 = width > 11 and share(r"\d+|_", [row[9] for row in full]) > 0.5
        return Guess(f"CoNLL-{2009 if is_2009 else 2008} (semantic roles)", True)
    return Guess("a CoNLL layout with columns of its own", False)


def _coreference(head: str, named: str | None) -> Guess | None:
    rows = share(r"\S+[ \t]+\d+[ \t]+\d+(?:[ \t]+\S+){8,}\s*", lines_of(head, "#"))
    is_it = re.match(r"\s*# ?begin document", head) or (rows > 0.9 and "*" in head)
    return Guess("CoNLL-2012 (coreference)", True) if is_it else None


TAGGED = Sniffer(r"-DOCSTART-|\S+(?:[ \t]\S+)*[ \t](?:O|[BI]-\S+)\n|\S+\t\S+\n", _tagged)
NUMBERED = Sniffer(r"[01]\t|1 +\S+ +\S+ +\S+ .*\n2 ", _numbered)
COREFERENCE = Sniffer(r"#begin document|\S+[ \t]+\d+[ \t]+0[ \t]", _coreference)
