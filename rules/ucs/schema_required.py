from collections.abc import Iterator
from dataclasses import dataclass

from ucslint import Finding, rule
from ucslint.model.respelling import respelling
from ucslint.model.tables.header import Header
from ucslint.wording import nearest, quote

from ._examples import STRONG_TEA, data_set

_CONFIG = """
[options."ucs/schema-required"]
variables = ["b.tp"]
"""


@dataclass(frozen=True)
class Options:
    variables: tuple[str, ...] = ()


@rule(
    "ucs/schema-required",
    on=Header,
    enabled=False,
    options=Options,
    valid=data_set(f"{STRONG_TEA} 1", more="b.tp", config=_CONFIG),
    invalid=data_set(STRONG_TEA, config=_CONFIG, at=(1, 1)),
)
def check(header: Header, options: Options) -> Iterator[Finding]:
    """The table has the variables that your project requires.

    List them in the option `variables`. Use `overrides` to require other variables of other files.
    """
    for name in options.variables:
        if not header.has(name):
            near = nearest(name, set(header.by_name) - set(options.variables), 0.8)
            advice = f"is {quote(near)} a misspelling of it?" if near else "add the column"
            yield Finding(
                f"the required variable {quote(name)} is missing",
                header.span,
                help=advice,
                group=name,
                suggestion=respelling(header.by_name[near].span, name) if near else None,
            )
