from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.change import FileChange
from ucslint.wording import plural, quote

from ._texts import TREES, changed, if_meant


@rule(
    "change/new-convention",
    on=FileChange,
    enabled=False,
    valid=changed(TREES.replace(" (VP", "\n   (VP")),
    invalid=changed(TREES.replace("hunt", "hunt (lemma hunt)"), at=(1, 37)),
)
def check(change: FileChange) -> Iterator[Finding]:
    """A file has no notation that it did not have before.

    One state of a file cannot tell a convention from what a script has done to each record, so a
    convention is only a note or a warning. The programs that read the earlier state may well
    misread this one.
    """
    if any(layer.is_lost for layer in change.layers):  # change/lost-layer says more
        return
    for what, misread, number, places in change.conventions:
        example = f"; the file began with {quote(places.before.text)}"
        yield places.finding(
            f"in this file, {what} ({plural(number, 'time')}), which is new{example}",
            f"{misread.rstrip('.')}; {if_meant('change/new-convention')}",
        )
