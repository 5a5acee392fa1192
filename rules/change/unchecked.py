from collections.abc import Iterator

from ucslint import Finding, Related, Span, rule
from ucslint.model.change import FileChange
from ucslint.wording import plural, quote

from ._texts import TREES, changed, if_meant


@rule(
    "change/unchecked",
    on=FileChange,
    enabled=False,
    valid=changed(TREES.replace(" (VP", "\n   (VP"), name="a.txt"),
    invalid=changed('{"status": "done"}', (1, 1), name="a.txt"),
)
def check(change: FileChange) -> Iterator[Finding]:
    """A file that was checked is still checked, and in the same format.

    A script that writes its log or an error page over a file leaves nothing that looks like a
    corpus, and a run on the new state alone would skip it.
    """
    if change.format == change.earlier_format or not change.records:
        return
    earlier = change.earlier
    had = f"{plural(change.records, change.noun)} of {change.earlier_format}"
    now = f"read as {change.format}" if change.format else f"skipped ({change.reason})"
    yield Finding(
        f"this file had {had}, and is now {now}",
        Span.at(),
        help=f"restore it from {earlier.path}; {if_meant('change/unchecked')}",
        related=(Related(earlier.span, f"it began with {quote(earlier.text)}", earlier.path),),
    )
