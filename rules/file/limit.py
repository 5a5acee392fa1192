from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.file import Damage


def _too_deep() -> bytes:
    """with `(X ` 60,000 times"""
    return b"(X " * 60_000


@rule(
    "file/limit",
    on=Damage,
    essential=True,
    valid=Example("a.mrg", "(S (NN tea))"),
    invalid=Example("a.mrg", _too_deep, at=(1, 150_001)),
)
def check(damage: Damage) -> Iterator[Finding]:
    """The file stays within ucslint's limits on length, nesting and size.

    The limits are far above real data, so a file that exceeds one has lost its line ends or its
    closing brackets, or is not what its name says. Checking stops there.
    """
    if damage.kind == "limit":
        yield damage.finding
