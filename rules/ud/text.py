from collections.abc import Iterator

from ucslint import Fault, Finding, Span, rule
from ucslint.model.conll import ConllSentence

from ..conllu._examples import HUNT, OWLS, VALID, conllu

_ADD = "add # text = ... with the sentence as it was written"
_MISSING = Fault("the sentences have no text", _ADD)
_PADDED = Fault("the texts end in white space", "remove it")


@rule(
    "ud/text",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu("# sent_id = 1", OWLS, HUNT, at=(2, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Each sentence has a `# text = ...`, with no white space at its end.

    Tokenizers are trained and scored on it. `conllu/text` compares it with the tokens.
    """
    comment = sentence.comment("text")
    if not sentence.is_whole:
        return
    if comment is None:
        span = sentence.rows[0].span()
        yield sentence.finding("this sentence has no text", span=span, help=_ADD, habit=_MISSING)
    elif comment.value and comment.text[-1].isspace():
        span = Span.at(comment.line, len(comment.text), 1)
        message = "the text ends in white space"
        yield sentence.finding(message, span=span, help="remove it", habit=_PADDED)
