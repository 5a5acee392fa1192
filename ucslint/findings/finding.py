"""What a rule yields."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, NamedTuple, Self, get_args

from ucslint.findings.conventions import Habit as Habit
from ucslint.findings.suggestion import Suggestion
from ucslint.findings.views import View

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = get_args(Severity)


class Span(NamedTuple):
    """A stretch of a file. Lines and columns start at 1 and count code points.

    `end_column` is the first column after the stretch.
    """

    line: int
    column: int
    end_line: int
    end_column: int

    @classmethod
    def at(cls, line: int = 1, column: int = 1, length: int = 0) -> Self:
        """A stretch within one line. `Span.at()` stands for the whole file."""
        return tuple.__new__(cls, (line, column, line, column + length))  # twice as quick as cls()

    @classmethod
    def of_fields(
        cls, line: int, fields: Sequence[str], first: int, last: int | None = None
    ) -> Self:
        """Some neighbouring fields of a line that was split at single characters."""
        column = 1 + first + sum(map(len, fields[:first]))
        covered = fields[first : (first if last is None else last) + 1]
        return cls.at(line, column, sum(map(len, covered)) + max(len(covered) - 1, 0))


class Related(NamedTuple):
    """A second place that explains a finding. `path` is given if it is in another file."""

    span: Span
    message: str
    path: str | None = None


@dataclass(frozen=True)
class Fix:
    """A substitution that mends a fault, made on each of the lines `first` to `last`.

    `pattern` sees a line as it is stored, with its line end. With `field = (index, count)` it
    sees that one TAB-separated field instead, on the lines that have `count` fields. Equal fixes
    are made once, so one `Fix` can serve a million findings. A `safe` fix cannot change what the
    file means.
    """

    title: str
    pattern: str
    replacement: str
    _: KW_ONLY
    safe: bool = False
    first: int = 1
    last: int | None = None
    field: tuple[int, int] | None = None


@dataclass(frozen=True)
class Finding:
    """One defect. The engine adds the rule's name, the severity and the path.

    Findings of one rule and file with the same `group` are handed to the rule's `fold`, which may
    report them as one. Only a rule that works across files gives a `path`. A baseline recognizes a
    finding by the text of its line, or by `identity` where that text is not distinctive. `size`
    measures a fault that can grow without moving, so that a baseline does not excuse it once it is
    larger.

    `habit` is the `Convention` or the `Fault` that this finding is an instance of. Reports for
    people put the findings with a higher `certainty` first. `counterpart` is drawn for the first
    `related` place. A finding whose own line is only a good guess at the cause names in `anchor`
    the line that shows the fault, and a baseline goes by that one.

    A `fix` is made by `--fix`. A `suggestion` is only offered, and a person decides.
    If all findings of a rule in a file are `is_minor`, they are warnings and not errors.
    """

    message: str
    span: Span
    _: KW_ONLY
    help: str = ""
    related: tuple[Related, ...] = ()
    record: str | None = None
    group: str | None = None
    fix: Fix | None = None
    suggestion: Suggestion | None = None
    path: str | None = None
    view: View | None = None
    identity: str | None = None
    size: int | None = None
    habit: Habit | None = None
    certainty: float | None = None
    counterpart: View | None = None
    anchor: int | None = None
    is_minor: bool = False


class Counted(NamedTuple):
    """A `number` of findings with one `habit` in one record. Only those to be shown are made.

    A rule yields this for a convention that a corpus may have a million times. `findings` is a
    generator, which goes in the order of the file.
    """

    habit: Habit
    number: int
    findings: Iterable[Finding]


@dataclass(frozen=True)
class Batch:
    """Many findings known by their line numbers, of which only those shown get a message.

    Tables and grammars make these; a rule just yields them. `describe(index, texts)` makes the
    finding on `lines[index]`, given the text of that line and of `twins[index]`. The numbers in
    `tally` are added up over a group and handed to the rule's `fold`.
    """

    lines: Sequence[int]
    describe: Callable[[int, Mapping[int, str]], Finding]
    _: KW_ONLY
    twins: Sequence[int] | None = None
    group: str | None = None
    tally: Mapping[str, int] = field(default_factory=dict)
    fix: Fix | None = None
