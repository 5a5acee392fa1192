from collections.abc import Iterator
from dataclasses import replace

from ucslint import Finding, Span, rule
from ucslint.model.tables.header import Header

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/extension",
    on=Header,
    severity="warning",
    valid=data_set(STRONG_TEA),
    invalid=replace(data_set(STRONG_TEA, at=(1, 1)), name="a.tsv"),
)
def check(header: Header) -> Iterator[Finding]:
    """A data set is named `.ds` or `.ds.gz`, and an annotation database `.adb` or `.adb.gz`.

    The specification demands it, although the UCS programs read other names too. Rename the file.
    """
    wanted = ".ds" if header.format == "ucs" else ".adb"
    if header.file_name is not None and not header.file_name.lower().endswith(wanted):
        message = f"the file's name does not end in {wanted} or {wanted}.gz"
        yield Finding(message, Span.at(), help="rename it", group="name")
