from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.change import FileChange
from ucslint.wording import plural, quote

from ._texts import TREES, changed, if_meant

_FEWEST, _SHARE = 5, 0.1
_LINES = TREES.split("\n")


@rule(
    "change/lost-records",
    on=FileChange,
    enabled=False,
    valid=changed("\n".join(reversed(_LINES))),
    invalid=changed(_LINES[0], at=(1, 1)),
)
def check(change: FileChange) -> Iterator[Finding]:
    """Each sentence, row or rule of the earlier state is still somewhere in the change.

    A file that was cut off between two records is valid, so only its earlier state shows the
    loss. That is an error from five records and a tenth of the file, and a warning below. A file
    that is deleted is one warning. Records may move to other places and files, sentences may be
    split and joined, and one of two copies may go. Where each sentence is a file, the folder is
    judged as well.
    """
    lost, records = change.lost, change.records
    is_minor = change.is_deleted or lost < max(_FEWEST, _SHARE * records)
    advice = f"restore from {change.earlier.path}; {if_meant('change/lost-records')}"
    share = f"{lost:,} of its {plural(records, change.noun)}"
    for places, number in change.gaps if is_minor and not change.is_deleted else change.gaps[:1]:
        first = quote(places.before.text)
        if change.is_deleted:
            what = f"{share}, starting with" if records > 1 else f"the {change.noun}"
            message = f"this file is deleted, and with it {what} {first}"
        elif not places.before.text:
            message = f"this file has lost {share}"
        elif not is_minor:
            whole = "folder" if change.is_folder else "file"
            message = f"this {whole} has lost {share}, starting with {first}"
        elif number == 1:
            message = f"a {change.noun} is gone here: {first}"
        else:
            message = f"{plural(number, change.noun)} are gone here, starting with {first}"
        yield places.finding(message, advice, is_minor=is_minor)
