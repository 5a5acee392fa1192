"""Tables for the examples of this family."""

from ucslint import Example


def data_set(
    *rows: str,
    more: str = "",
    header: str = "",
    at: tuple[int, int] | None = None,
    config: str = "",
) -> Example:
    """A data set with the core variables and any `more`. In `rows`, a space stands for a TAB."""
    lines = [line.replace(" ", "→") for line in (f"id l1 l2 f f1 f2 N {more}".strip(), *rows)]
    return Example("a.ds", "\n".join([*header.splitlines(), *lines]), at=at, config=config)


STRONG_TEA = "1 strong tea 4 20 9 900"
STRONG_WIND = "2 strong wind 3 20 12 900"
