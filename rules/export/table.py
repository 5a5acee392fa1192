from collections.abc import Iterator

from ucslint import Finding, Related, rule
from ucslint.model.trees.export import ExportTable
from ucslint.wording import quote

from ._examples import CLAUSE, HUNT, OWLS, sentence


@rule(
    "export/table",
    on=ExportTable,
    valid=sentence(OWLS, HUNT, CLAUSE, before="#BOT ORIGIN\n0→fables\n#EOT ORIGIN"),
    invalid=sentence(OWLS, HUNT, CLAUSE, before="#BOT ORIGIN\n0→fables", at=(1, 1)),
)
def check(table: ExportTable) -> Iterator[Finding]:
    """A table runs from `#BOT` to `#EOT` with the same name, and each row starts with a number.

    A program that reads the tables takes everything after an unclosed one for its rows.
    """
    for span in table.unnumbered:
        message = "this row of a table does not start with its number"
        yield Finding(message, span, help="write a number, a name and a description")
    match table.opening, table.closing:
        case (name, start), None:
            advice = f"end it with a line `#EOT {name[:40]}`"
            yield Finding(f"the table {quote(name)} is never closed", start, help=advice)
        case None, (name, end):
            advice = f"start it with a line `#BOT {name[:40]}`"
            yield Finding("this table has #EOT but no #BOT", end, help=advice)
        case (name, start), (other, end) if name != other:
            yield Finding(
                f"#EOT {other[:40]} closes the table {quote(name)}",
                end,
                help="give #BOT and #EOT the same name",
                related=(Related(start, "opened here"),),
            )
