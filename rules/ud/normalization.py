import unicodedata
from collections.abc import Iterable, Iterator

from ucslint import Edit, Fault, Finding, Span, Suggestion, rule
from ucslint.model.dependencies.conll import Comment, ConllSentence, Row
from ucslint.wording import quote

from ..conllu._examples import HEADER, HUNT, VALID, conllu

_ADVICE = "normalize the file, as with uconv -x any-nfc"
_HABIT = Fault("the text is not in the normal form NFC", _ADVICE)


def _composing(lines: Iterable[Row | Comment]) -> Suggestion:
    edits = (
        Edit(*Span.at(each.line, 1, len(each.text)), composed)
        for each in lines
        if (composed := unicodedata.normalize("NFC", each.text)) != each.text
    )
    return Suggestion("normalize the sentence", tuple(sorted(edits)))


@rule(
    "ud/normalization",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu(HEADER, "1 Owls hibou\u0302 NOUN _ _ 2 nsubj _ _", HUNT, at=(3, 8)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The text is in the Unicode normal form NFC.

    A letter with a separate accent looks like the composed one, and is another word to a program.
    The first such place in a sentence is reported.
    """
    lines: tuple[Row | Comment, ...] = (*sentence.rows, *sentence.comments)
    for each in lines:
        if not each.text.isascii() and not unicodedata.is_normalized("NFC", each.text):
            fields = each.text.split("\t")
            at = [unicodedata.is_normalized("NFC", field) for field in fields].index(False)
            span = Span.of_fields(each.line, fields, at)
            message = f"{quote(fields[at])} is not in the normal form NFC"
            yield sentence.finding(
                message, span=span, help=_ADVICE, habit=_HABIT, suggestion=_composing(lines)
            )
            return
