"""Why a finding recurs in a file: it is the file's convention, or a repeated fault."""

from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from ucslint.findings.finding import Severity

# A file does something "throughout" if it is found at least FEWEST times, and in more than the
# share MOST of the records.
FEWEST = 3
MOST = 0.5
_THRESHOLDS = {
    "any": (1, 0.0),
    "many": (10, 0.05),
    "most": (FEWEST, MOST),
    "nearly all": (FEWEST, 0.9),
}
# Findings in this many records are folded into one, since nobody would read them all.
_FREQUENT = 10


@dataclass(frozen=True)
class Habit:
    """The base of `Convention` and `Fault`, for a rule that needs thresholds of its own.

    The file does it throughout if it is found at least `fewest` times, in more than a `share` of
    the records. Otherwise, findings in ten records or more are still folded into one, if those
    records are more than the share `slips` of all.
    """

    what: str
    misread: str
    _: KW_ONLY
    severity: "Severity" = "note"
    fewest: int = FEWEST
    share: float = MOST
    slips: float = 0


class Convention(Habit):
    """Another way to write the same facts, or a layer that is left unannotated on purpose.

    Where it is `found_in` enough records, the findings become one with this `severity`. Choose
    "most" for a notation, "many" for one that only some words can show, "nearly all" for an
    unannotated layer, and "any" for what cannot happen by mistake.

    `what` completes "in this file, ...", and names the label or the like, so that another fault is
    not taken for the convention. `misread` says which programs misread the file, and what to do.
    """

    def __init__(
        self,
        what: str,
        misread: str,
        *,
        severity: Literal["note", "warning"] = "note",
        found_in: Literal["any", "many", "most", "nearly all"] = "most",
    ) -> None:
        fewest, share = _THRESHOLDS[found_in]
        super().__init__(what, misread, severity=severity, fewest=fewest, share=share)


class Fault(Habit):
    """Something lost or garbled, which a script may have done to many records.

    Many such findings are folded into one, which keeps the severity of its rule. `what` completes
    "in this file, ...".
    """

    def __init__(self, what: str, cure: str) -> None:
        super().__init__(what, cure, severity="error")


def is_convention(habit: Habit) -> bool:
    """False for a fault, which keeps its severity even if the whole file has it."""
    return habit.severity != "error"


def is_throughout(
    count: int, affected: int, records: int, fewest: int = FEWEST, share: float = MOST
) -> bool:
    """Whether something found `count` times, in `affected` records, is true of the whole file."""
    return count >= fewest and affected > share * records


def is_frequent(habit: Habit, affected: int, records: int) -> bool:
    return affected >= _FREQUENT and affected > habit.slips * records
