from collections.abc import Iterator

from ucslint import Convention, Finding, Related, rule
from ucslint.model.tables.header import Definition, Header
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set

_SAME_VALUE = Convention(
    "a global variable is defined again with the same value",
    "remove the repeated definition",
    severity="warning",
    found_in="any",
)


@rule(
    "ucs/repeated-global",
    on=Header,
    valid=data_set(STRONG_TEA, header="##:: threshold = 3"),
    invalid=data_set(STRONG_TEA, header="##:: threshold = 3\n##:: threshold = 2", at=(2, 6)),
)
def check(header: Header) -> Iterator[Finding]:
    """A global variable is defined once.

    The specification does not say which definition counts. Keep the right one. A mere repetition is
    a warning, but an error for `size`, which cannot be checked until it is defined once.
    """
    first: dict[str, Definition] = {}
    for definition in header.definitions:
        twin = first.setdefault(definition.name, definition)
        if twin is not definition:
            yield Finding(
                f"the global variable {quote(definition.name)} is defined twice",
                definition.span,
                help="remove one of the definitions",
                related=(Related(twin.span, "first defined here"),),
                habit=_SAME_VALUE
                if twin.value == definition.value and twin.name != "size"
                else None,
            )
