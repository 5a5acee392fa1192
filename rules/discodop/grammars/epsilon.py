from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.entries import Entries


@rule(
    "discodop/epsilon",
    on=Entries,
    severity="warning",
    valid=Example("g.lex", "owls→NP 1"),
    invalid=Example("g.lex", "owls→Epsilon 1", at=(1, 6)),
)
def check(entries: Entries) -> Iterator[Batch]:
    """No symbol is called `Epsilon`.

    disco-dop reserves that name: it refuses such a rule, and crashes on such a tag.
    """
    yield entries.mentions_of("Epsilon").report(
        lambda _: "disco-dop does not load a grammar with the symbol Epsilon",
        help="rename it",
        group="Epsilon",
    )
