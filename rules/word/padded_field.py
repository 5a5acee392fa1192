import re
from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.file import TABLE_FORMATS
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import findings
from ._places import Gathered, Hit, all_places, gatherer

_XML = ("tiger", "alpino", "ftb")
_PADDED_VALUE = rb"""(?:"(?: |[^"<]*+(?<= )")|'(?: |[^'<]*+(?<= )'))"""
_PADDED_ATTRIBUTES = [rb"%b=(?<=\s%b=)%b" % (n, n, _PADDED_VALUE) for n in (b"word", b"lemma")]
# Next to a TAB or a line end. In a lexicon, only the first field is a word.
_EDGES = {"lexicon": rb" (?:(?=\t)|(?<![^\n] ))"}
_ANY_EDGE = rb" (?:(?=[\t\n])|(?<![^\t\n] ))"
# Each line of an MST sentence ends in a blank, down to its heads, where that is dependency/head.
_PADDED_TO_HEADS = re.compile(rb" \n(?:.+ \n){0,2}[0-9\t]+ +\n")


def _search(text_block: TextBlock) -> Iterator[Hit]:
    return _attributes(text_block) if text_block.format in _XML else _fields(text_block)


def _attributes(text_block: TextBlock) -> Iterator[Hit]:
    for start in text_block.find(*_PADDED_ATTRIBUTES):
        offset = text_block.data.index(b"=", start)
        before, after = text_block.around(offset + 1)
        if before.rfind("<!--") <= before.rfind("-->"):
            yield Hit(offset + 2, "", after[1:].partition(after[0])[0])


def _fields(text_block: TextBlock) -> Iterator[Hit]:
    end = 0
    for offset in text_block.find(_EDGES.get(text_block.format, _ANY_EDGE)):
        before, after = text_block.around(offset)
        is_row = "\t" in before + after and re.match(r" *#[^\t]*\Z|# ", before) is None
        is_word = text_block.format != "lexicon" or "\t" not in before
        if text_block.format == "mst" and _PADDED_TO_HEADS.match(text_block.data, offset):
            continue
        if offset >= end and is_row and is_word and (before + after).strip():
            hit = Hit(offset, before.rpartition("\t")[2], after.partition("\t")[0])
            end = offset + len(hit.after.encode())
            yield hit


@rule(
    "word/padded-field",
    on=TextBlock,
    gather=gatherer(_search),
    severity="warning",
    formats=[*TABLE_FORMATS, "conll", "mst", "lexicon", *_XML],
    silent_after=["ucs/lexeme", "ucs/value-type", "ucs/variable-name", "conll/spaces"],
    valid=Example("g.lex", "owls→NP 1\nNew York→NP 1"),
    invalid=Example("g.lex", "owls→NP 1\nNew York →NP 1", at=(2, 1)),
)
def check(gathered: list[Gathered]) -> Iterator[Finding]:
    """A field has no blank at its start or end.

    Where TABs or quotes mark off a word, a blank beside them is part of it: `"swim "` is not
    `"swim"`. In XML this goes for the attributes `word` and `lemma`.
    """
    yield from findings(
        all_places(gathered),
        lambda field: (
            f"{quote(field)} has a blank at its edge" if field.strip() else "this field is blank"
        ),
        help=lambda field: "remove the blank" if field.strip() else "write its value",
        mend=lambda field: field.strip(" "),
        what="fields have blanks at their edges",
        cure="trim the fields",
    )
