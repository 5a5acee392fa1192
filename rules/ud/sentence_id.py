from collections.abc import Iterator

from ucslint import Fault, Finding, Span, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.wording import quote

from ..conllu._examples import HUNT, OWLS, VALID, conllu

_ADD = "add # sent_id = ... above each sentence"
_MISSING = Fault("the sentences have no sent_id", _ADD)
_RENAME = "give it another name, such as orig_sent_id"
_LOOKALIKE = Fault("other comments start with sent_id", _RENAME)


def _is_odd(id: str) -> bool:
    return len(id.split()) != 1 or id.count("/") > 1


@rule(
    "ud/sentence-id",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu("# text = Owls hunt", OWLS, HUNT, at=(1, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Each sentence has a `# sent_id = ...` of one word.

    A slash in it is kept for parallel annotations, as in `s1/en`, so it has one at most. No other
    comment starts with `sent_id`, since programs would take it for the id.
    """
    comment = sentence.comment("sent_id")
    if comment is None:
        if sentence.is_whole:
            line = (sentence.comments or sentence.rows)[0].line
            message = "this sentence has no sent_id"
            yield sentence.finding(message, span=Span.at(line), help=_ADD, habit=_MISSING)
    elif sentence.is_whole and (_is_odd(comment.value) or comment.text[-1].isspace()):
        advice = "write one word, with no white space after it and one slash at most"
        yield sentence.finding(
            f"the sent_id {quote(comment.text.partition('=')[2].lstrip())} is malformed",
            span=comment.span,
            help=advice,
            habit=Fault("the sentence ids are malformed", advice),
        )
    for other in sentence.comments if comment and sentence.is_whole else ():
        if other.key != "sent_id" and other.text.startswith(("# sent_id", "#sent_id")):
            message = "this comment starts with sent_id, but is not the sentence's id"
            yield sentence.finding(message, span=other.span, help=_RENAME, habit=_LOOKALIKE)
