from collections.abc import Iterator

from ucslint import Fault, Finding, Span, Suggestion, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HUNT, OWLS, VALID, conllu

_ADD = "add # text = ... with the sentence as it was written"
_MISSING = Fault("the sentences have no text", _ADD)
_PADDED = Fault("the texts end in white space", "remove it")
_UNMASK = "restore the forms, or write _ for each token in the text too"
_MASKED = Fault("the forms are _, but the texts are not", _UNMASK)


@rule(
    "ud/text",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu("# sent_id = 1", OWLS, HUNT, at=(2, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Each sentence has a `# text = ...`, with no white space at its end.

    Tokenizers are trained and scored on it. `conllu/text` compares it with the tokens. Where all
    forms are `_`, because the text may not be distributed, it is made of `_` too.
    """
    comment = sentence.comment("text")
    if not sentence.is_whole:
        return
    if comment is None:
        span = sentence.rows[0].span()
        yield sentence.finding("this sentence has no text", span=span, help=_ADD, habit=_MISSING)
    elif comment.value and comment.text[-1].isspace():
        end = len(comment.text.rstrip())
        padding = Span.at(comment.line, end + 1, len(comment.text) - end)
        yield sentence.finding(
            "the text ends in white space",
            span=Span.at(comment.line, len(comment.text), 1),
            help="remove it",
            habit=_PADDED,
            suggestion=Suggestion.replacing(padding, "", "remove the white space"),
        )
    elif "_" in sentence.forms and comment.value.strip("_ ") and sentence.has_column(Column.FORM):
        message = "the sentence has a text, but each of its forms is _"
        if all(row.fields[Column.FORM] == "_" for row in sentence.rows):
            yield sentence.finding(message, span=comment.span, help=_UNMASK, habit=_MASKED)
