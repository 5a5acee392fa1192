from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.tables.header import CORE, SIGNATURE, Header
from ucslint.wording import listing

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/core-variables",
    on=Header,
    valid=data_set(STRONG_TEA),
    invalid=Example("a.ds", "l1→l2→f→f1→f2→N\nstrong→tea→4→20→9→900", at=(1, 1)),
)
def check(header: Header) -> Iterator[Finding]:
    """A data set has `id l1 l2 f f1 f2 N`, in any order, and an annotation database `l1 l2`.

    Every UCS program relies on them. Add the missing columns; `id` can be the row number.
    """
    required = CORE if header.format == "ucs" else ("l1", "l2")
    missing = [name for name in required if not header.has(name) and not header.stands_in_for(name)]
    if missing:
        advice = "add them" if len(missing) > 1 else "add it"
        if set(SIGNATURE) <= set(missing):
            advice += ", or name the file .adb if it is an annotation database"
        message = (
            f"the heading row lacks the core {'variables' if len(missing) > 1 else 'variable'}"
        )
        yield Finding(f"{message} {listing(missing)}", header.span, help=advice)
