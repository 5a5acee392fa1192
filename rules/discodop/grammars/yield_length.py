from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.productions import Productions

_MOST_DIGITS = 31


def _example(digits: int, at: tuple[int, int] | None = None) -> Example:
    function = ("01" * digits)[:digits]
    rules = f"S→A→B→{function}→1"
    return Example("g.rules", rules, config='ignore = ["grammar/missing-lexicon"]', at=at)


@rule(
    "discodop/yield-length",
    on=Productions,
    severity="warning",
    formats=["plcfrs"],
    valid=_example(31),
    invalid=_example(32, at=(1, 7)),
)
def check(rules: Productions) -> Iterator[Batch]:
    """A yield function has at most 31 digits.

    disco-dop packs it into 32 bits and refuses a longer one. Such a high fan-out usually comes from
    punctuation that hangs from the root: attach it lower, or binarize another way.
    """
    yield rules.functions_longer_than(_MOST_DIGITS).report(
        lambda _: f"disco-dop does not load a yield function of more than {_MOST_DIGITS} digits",
        help="attach punctuation lower in the trees, or binarize them for a lower fan-out",
        group="long",
    )
