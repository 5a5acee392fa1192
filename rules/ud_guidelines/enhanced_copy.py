from collections.abc import Iterator

from ucslint import Example, Finding, Span
from ucslint.model.dependencies.conll import ConllSentence

from ..conllu._examples import VALID
from ._declaration import guideline

# A short text may have nothing to enhance.
_FEWEST_SENTENCES = 100


def _copies() -> bytes:
    """100 sentences of one word, each with the DEPS `0:root`."""
    sentence = "# sent_id = {}\n# text = Hunt\n1\tHunt\t_\tVERB\t_\t_\t0\troot\t0:root\t_\n\n"
    return "".join(map(sentence.format, range(_FEWEST_SENTENCES))).encode()


def _span_if_copy(sentence: ConllSentence) -> Span | bool | None:
    """Where a sentence starts if its DEPS only repeats the tree, and False if it adds to it."""
    if not (sentence.deps and sentence.relations and sentence.is_sound and sentence.is_enhanced):
        return None
    for deps, head, relation in zip(sentence.deps, sentence.heads, sentence.relations, strict=True):
        if deps != f"{head}:{relation}" and deps != "_":
            return False
    return not sentence.empty_nodes and sentence.span


@guideline(
    "ud-guidelines/enhanced-copy",
    gather=_span_if_copy,
    valid=VALID,
    invalid=Example("a.conllu", _copies, at=(399, 1)),
)
def check(places: list[Span | bool]) -> Iterator[Finding]:
    """Enhanced graphs add something to the basic trees.

    A filled DEPS announces enhanced annotation, and parsers are trained and scored on it. A file
    is reported, at its end, if it has 100 enhanced graphs or more and each is a mere copy.
    """
    if len(places) >= _FEWEST_SENTENCES and all(places) and isinstance(places[-1], Span):
        yield Finding(
            f"DEPS only repeats HEAD and DEPREL in all {len(places):,} sentences",
            places[-1],
            help="write _ in DEPS until the treebank has some of the enhancements",
            identity="the whole file",
        )
