from collections.abc import Iterator

from ucslint import Batch, Example, Fix, rule
from ucslint.model.grammars.entries import Entries


@rule(
    "discodop/blank-line",
    on=Entries,
    severity="warning",
    valid=Example("g.lex", "owls→NP 1\nhunt→VP 1"),
    invalid=Example("g.lex", "owls→NP 1\n\nhunt→VP 1", at=(2, 1)),
)
def check(entries: Entries) -> Iterator[Batch]:
    """A rules file or a lexicon has no blank lines.

    disco-dop refuses the grammar, or aborts. `--unsafe-fixes` removes them.
    """
    fix = Fix("remove the blank lines", r"\A[ \t]*[\r\n]*\Z", "")
    yield entries.lines("blank").report(
        lambda _: "disco-dop does not load a grammar with a blank line",
        help="remove it",
        group="blank",
        fix=fix,
    )
