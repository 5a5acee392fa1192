from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.tables.header import Header
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/empty-key",
    on=Header,
    valid=data_set(f"{STRONG_TEA} 1", more="b.tp"),
    invalid=data_set(f"{STRONG_TEA} 1", more="b.", at=(1, 20)),
)
def check(header: Header) -> Iterator[Finding]:
    """A prefix is followed by a key.

    The key names the measure or the attribute. Add it after the period.
    """
    for variable in header.by_name.values():
        if variable.prefix and not variable.key.strip("."):
            message = f"the variable {quote(variable.name)} has a prefix and no key"
            yield Finding(message, variable.span, help="add a name after the period")
