from collections.abc import Iterator

from ucslint import Example, Finding, Span, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.surface import mismatches

from ..conllu._examples import VALID


@rule(
    "ud/final-blank-line",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=Example(
        "a.conllu", "# sent_id = 1\n# text = Hunt\n1→Hunt→_→VERB→_→_→0→root→_→_", at=(3, 29)
    ),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A blank line follows the last sentence too.

    Without it, some readers drop that sentence, and `cat` joins it to the first of the next file.
    """
    last = sentence.rows[-1]
    if sentence.is_unclosed and sentence.is_sound and not any(mismatches(sentence)):
        span = Span.at(last.line, len(last.text) + 1)
        message = "no blank line follows the last sentence"
        yield sentence.finding(message, span=span, help="add one, or restore the rest of the file")
