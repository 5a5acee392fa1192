from collections.abc import Iterator
from dataclasses import replace

from ucslint import Batch, Finding, Fix, Related, Span, Suggestion, rule
from ucslint.model.tables.header import Definition
from ucslint.model.tables.table import Table
from ucslint.wording import plural, quote

from ._examples import STRONG_TEA, STRONG_WIND, data_set


@rule(
    "ucs/size-header",
    on=Table,
    yields_to=["ucs/field-count", "ucs/unique-id"],
    valid=data_set(STRONG_TEA, STRONG_WIND, header="##:: size = 2"),
    invalid=data_set(STRONG_TEA, STRONG_WIND, header="##:: size = 3", at=(1, 13)),
)
def check(table: Table) -> Iterator[Finding | Batch]:
    """The global variable `size` is an integer and equals the number of rows.

    With a wrong size, what UCS does is undefined. Too few rows often mean that the file was cut
    short, so find out before you correct the number. `--unsafe-fixes` rewrites it. A data set
    without rows has lost them, unless it states the size 0.
    """
    sizes = [each for each in table.header.definitions if each.name == "size"]
    if not sizes and not table.size and not table.stray_lines and table.header.format == "ucs":
        advice = "restore them, or write ##:: size = 0 if it is meant to be empty"
        yield Finding("the data set has no rows", table.header.span, help=advice)
    # A repeated `size` is reported by `ucs/repeated-global`.
    if len(sizes) != 1:
        return
    size, stated = sizes[0], table.header.stated_size
    advice, line = f"set size to {table.size}", size.span.line
    fix = Fix(advice, r"=[^\r\n]*", f"= {table.size}", first=line, last=line)
    # A file that ends in the middle of a line has surely lost rows, so its size is right.
    is_cut = stated is not None and stated > table.size and table.ends_abruptly
    suggestion = None if is_cut else Suggestion.replacing(size.value_span, str(table.size), advice)
    if stated is None:
        message = f"size must be an integer, but is {quote(size.value)}"
        yield Finding(message, size.value_span, help=advice, fix=fix, suggestion=suggestion)
    elif (off := abs(stated - table.size)) > table.stray_lines:
        message = f"size is {size.value}, but the data set has {plural(table.size, 'row')}"
        finding = Finding(
            message, size.value_span, help=advice, fix=fix, suggestion=suggestion, size=off
        )
        if stated > table.size:
            finding = _with_lost_rows(finding, table, size, off)
            causes = [table.last_line] if table.ends_abruptly else []
        else:
            causes = list(table.copies.lines[-1:]) if len(table.copies) == off else []
        # If a cut or doubled row explains the count, tie the finding to that row, so that it yields
        # to the row's own finding.
        yield Batch(causes, lambda *_: finding, fix=fix) if causes else finding


def _with_lost_rows(finding: Finding, table: Table, size: Definition, lost: int) -> Finding:
    """Move the finding to where the rows were lost, if the ids show that."""
    advice = f"restore the missing rows, or {finding.help} if they were removed on purpose"
    if (line := table.gap_in_ids(lost)) is None:
        ending = "the file ends here" + ", without a newline" * table.ends_abruptly
        message = f"{finding.message}: the file looks cut short"
        related = Related(Span.at(table.last_line), ending)
        return replace(finding, message=message, help=advice, related=(related,))
    return replace(
        finding,
        message=f"{finding.message}: the ids skip {plural(lost, 'number')} before this row",
        span=Span.at(line),
        help=advice,
        related=(Related(size.value_span, "the stated size"),),
        identity=table.header.text_of(size),
    )
