"""What like findings have in common: a notation of the file's own, or a fault that recurs."""

from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from ucslint.findings.finding import Severity

# How often, and in what share of the records, something is found if a file does it throughout.
FEWEST = 3
MOST = 0.5
_THRESHOLDS = {
    "any": (1, 0.0),
    "many": (10, 0.05),
    "most": (FEWEST, MOST),
    "nearly all": (FEWEST, 0.9),
}
# Nobody reads the same message for so many records.
_FREQUENT = 10


@dataclass(frozen=True)
class Habit:
    """The base of `Convention` and `Fault`, for a rule that needs thresholds of its own.

    The file does it throughout if it is found at least `fewest` times, in more than a `share` of
    the records. Short of that, findings in ten records or more are said as one, if those are more
    than a share of `slips`.
    """

    what: str
    misread: str
    _: KW_ONLY
    severity: "Severity" = "note"
    fewest: int = FEWEST
    share: float = MOST
    slips: float = 0


class Convention(Habit):
    """Another way to write the same facts, or a layer that is left open on purpose.

    Where it is `found_in` enough records, the findings become one with this `severity`. That is
    "most" for a notation, "many" for one that only some words can show, "nearly all" for an open
    layer, and "any" for what cannot be a slip.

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

    Many such findings are said as one, which keeps the severity of its rule. `what` completes
    "in this file, ...".
    """

    def __init__(self, what: str, cure: str) -> None:
        super().__init__(what, cure, severity="error")


def is_convention(habit: Habit) -> bool:
    """An error is never a convention, and a file that has it throughout gets no milder verdict."""
    return habit.severity != "error"


def is_throughout(
    count: int, affected: int, records: int, fewest: int = FEWEST, share: float = MOST
) -> bool:
    """Whether a file does throughout what is found `count` times, in `affected` of its records."""
    return count >= fewest and affected > share * records


def is_frequent(habit: Habit, affected: int, records: int) -> bool:
    return affected >= _FREQUENT and affected > habit.slips * records
