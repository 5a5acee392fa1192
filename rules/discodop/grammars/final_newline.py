from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.grammars.entries import Entries


@rule(
    "discodop/final-newline",
    on=Entries,
    severity="warning",
    valid=Example("g.lex", b"owls\tNP 1\nhunt\tVP 1\n"),
    invalid=Example("g.lex", b"owls\tNP 1\nhunt\tVP 1", at=(2, 10)),
)
def check(entries: Entries) -> Iterator[Finding]:
    """The last line of a rules file or a lexicon ends in a newline.

    disco-dop silently drops that line otherwise. `--fix` adds the newline.
    """
    if entries.stored and not entries.is_cut:
        message = "disco-dop drops this last line, since it has no newline"
        yield from entries.stored.missing_newline(message)
