"""What a run gives back."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from ucslint.findings.finding import Finding, Fix, Severity
from ucslint.findings.suggestion import Suggestion
from ucslint.findings.views import View

if TYPE_CHECKING:
    from ucslint.storage.known import Entry

# The rule of `--show-changes`, whose notes are shown without `--notes`.
ANNOTATION = "change/annotation"


class Location(NamedTuple):
    """A second place that explains a diagnostic."""

    path: str
    line: int
    column: int
    message: str


class Excerpt(NamedTuple):
    """A window on one line, with `text[start:end]` to be underlined."""

    line: int
    text: str
    start: int
    end: int
    label: str
    cut_before: bool
    cut_after: bool


class Detail(NamedTuple):
    """What the reporters and the baseline need to know of a diagnostic. Not public."""

    fingerprint: str = ""
    sample: str = ""
    extent: int = 1
    excerpts: tuple[Excerpt, ...] = ()
    view: View | None = None
    fix: Fix | None = None
    size: int | None = None
    certainty: float | None = None
    counterpart: View | None = None
    # The reading stopped here, so no baseline may excuse it.
    is_fatal: bool = False
    # A convention may grow with its file, and stays known.
    is_convention: bool = False
    # The places of a folded finding, where a baseline records them one by one.
    places: tuple["Detail", ...] = ()
    # With these, `--since` recognizes an old fault in a record that was edited.
    line: int = 0
    message: str = ""


class ConventionUse(NamedTuple):
    """A notation that a file has in a `number` of places, and in a `share` of its records."""

    first: Finding
    misread: str
    number: int
    share: float
    is_throughout: bool


@dataclass(frozen=True, kw_only=True)
class Diagnostic:
    """One defect in one file. The fields are the keys of the JSON report."""

    path: str
    line: int
    column: int
    end_line: int
    end_column: int
    rule: str
    severity: Severity
    message: str
    help: str = ""
    record: str | None = None
    related: tuple[Location, ...] = ()
    suggestion: Suggestion | None = None
    _detail: Detail = field(default=Detail(), repr=False, compare=False)


@dataclass(frozen=True)
class FileResult:
    """The outcome for one file.

    `complete` is false when damage kept part of a checked file from being read. `reason` says why
    a file was skipped or failed. `totals` counts all findings by rule and severity, shown or not.
    """

    path: str
    status: Literal["checked", "skipped", "failed"]
    format: str | None = None
    records: int = 0
    complete: bool = False
    reason: str | None = None
    diagnostics: tuple[Diagnostic, ...] = ()
    totals: Mapping[tuple[str, Severity], int] = field(default_factory=dict)
    hidden: int = 0
    baselined: int = 0
    mended: int = 0
    # The rules that ran on all of this file, so that a fault which they did not find is gone.
    _conclusive: frozenset[str] = field(default=frozenset(), repr=False, compare=False)
    # The same for the rules across files, if the run had all the files that matter.
    _across_files: frozenset[str] = field(default=frozenset(), repr=False, compare=False)
    _fixes: tuple[Fix, ...] = field(default=(), repr=False, compare=False)
    # The `fail_on` of the file's own configuration, which overrules the report's.
    _fail_on: Literal["error", "warning"] | None = field(default=None, repr=False, compare=False)
    _looks_like_corpus: bool = field(default=False, repr=False, compare=False)
    # For a check of a change: the notations that the file uses, by rule and `what`; the older
    # findings that it no longer has; the differences by kind; and by layer, how many places agree
    # and how many were compared.
    _conventions: Mapping[tuple[str, str], ConventionUse] = field(
        default_factory=dict, repr=False, compare=False
    )
    _unmet: "tuple[Entry, ...] | None" = field(default=None, repr=False, compare=False)
    _changes: Mapping[str, int] = field(default_factory=dict, repr=False, compare=False)
    _agreement: Mapping[str, tuple[int, int]] = field(
        default_factory=dict, repr=False, compare=False
    )


@dataclass(frozen=True)
class Report:
    """The outcome of a run. `problems` says why any part of the job could not be done.

    `remarks` are about the run, and do not change its verdict.
    """

    files: tuple[FileResult, ...]
    problems: tuple[str, ...] = ()
    fail_on: Literal["error", "warning"] = "error"
    remarks: tuple[str, ...] = ()
    # The revision of `--since`.
    _since: str | None = field(default=None, repr=False, compare=False)

    @cached_property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """The diagnostics that are shown, by file and line."""
        return tuple(each for file in self.files for each in file.diagnostics)

    @property
    def errors(self) -> int:
        return self._by_severity["error"]

    @property
    def warnings(self) -> int:
        return self._by_severity["warning"]

    @property
    def notes(self) -> int:
        return self._by_severity["note"]

    @property
    def hidden(self) -> int:
        """How many findings the cap keeps from being shown."""
        return sum(file.hidden for file in self.files)

    @property
    def baselined(self) -> int:
        """How many findings the baseline excuses, or with `since`, are older than the change."""
        return sum(file.baselined for file in self.files)

    @property
    def mended(self) -> int:
        """How many of those faults are no longer found."""
        return sum(file.mended for file in self.files)

    @property
    def exit_code(self) -> int:
        if self.problems:
            return 2
        return int(
            any(
                count and severity in ("error", file._fail_on or self.fail_on)
                for file in self.files
                for (_, severity), count in file.totals.items()
            )
        )

    @cached_property
    def _by_severity(self) -> Counter[Severity]:
        counts: Counter[Severity] = Counter()
        for file in self.files:
            for (_, severity), count in file.totals.items():
                counts[severity] += count
        return counts
