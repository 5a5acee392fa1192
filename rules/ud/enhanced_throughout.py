from collections.abc import Iterator

from ucslint import Fault, Finding, Related, Span, rule
from ucslint.model.dependencies.conll import ConllSentence

from ..conllu._examples import HEADER, HUNT, OWLS, VALID, conllu

_ADVICE = "fill DEPS in all sentences or in none"
_ENHANCED = "# sent_id = 2\n# text = Hunt", "1 Hunt hunt VERB _ _ 0 root 0:root _"


def _has_deps(sentence: ConllSentence) -> tuple[bool, Span, str | None] | None:
    """Whether a sentence has DEPS. None if it has DEPS without a root, which other rules report."""
    has_root = "|0:" in "|".join(["", *(sentence.deps or ())])
    if not sentence.is_whole or (sentence.is_enhanced and not has_root):
        return None
    return sentence.is_enhanced, sentence.span, sentence.id


@rule(
    "ud/enhanced-throughout",
    on=ConllSentence,
    enabled=False,
    gather=_has_deps,
    valid=VALID,
    invalid=conllu(*_ENHANCED, "", HEADER, OWLS, HUNT, at=(7, 1)),
)
def check(sentences: list[tuple[bool, Span, str | None]]) -> Iterator[Finding]:
    """All sentences have enhanced dependencies, or none has.

    A parser would learn from the others that words have no enhanced head. The sentences of the
    rarer kind are reported.
    """
    enhanced = [each for each in sentences if each[0]]
    basic = [each for each in sentences if not each[0]]
    odd, usual = sorted((basic, enhanced), key=len)
    for has_deps, span, id in odd:
        yield Finding(
            f"this sentence has {'' if has_deps else 'no '}enhanced dependencies, unlike others",
            span,
            help=_ADVICE,
            related=(Related(usual[0][1], "such as this"),),
            record=id,
            habit=Fault("only some sentences have DEPS", _ADVICE),
        )
