"""How a rule is declared."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from inspect import cleandoc, isfunction, unwrap
from typing import Any, NamedTuple

from ucslint.findings.finding import SEVERITIES, Batch, Counted, Finding, Severity
from ucslint.findings.folding import Fold, once
from ucslint.model.sentence import Columns, Deferred
from ucslint.model.text_block import TextBlock


class Matches(NamedTuple):
    """Many findings on columns, of which only those that are shown get a message.

    `sentences` has the number of each one's sentence, in order, and `describe` takes an index.
    """

    sentences: Sequence[int]
    describe: Callable[[int], Finding]


class Remark(NamedTuple):
    """What a rule across files says about the run as a whole, such as a file that it left out."""

    text: str


@dataclass(frozen=True)
class Gatherer:
    """Data that is collected once in a run, however many rules or commands ask for it.

    `gather` is called with each model object of the class `on`, and returns something small that
    can be pickled, or None. At the end of the run, `combine` is called once with the lists of those
    items by path. What is gathered from `Columns` stands under the first of the block's files.
    `formats` limits a gatherer that no rule asks for; a rule has its own.
    """

    name: str
    on: type
    gather: Callable[[Any], object]
    combine: Callable[[Mapping[str, list[Any]]], object] = dict
    formats: Collection[str] = ()
    # How many rules may read the combined data at once, each in a thread.
    _most_threads: Callable[[Any], int] = lambda _: 1

    def __call__(self, model: object) -> object:
        return self.gather(model)


Check = Callable[..., Iterable[Finding | Batch | Counted | Deferred | Matches | Remark]]

# The variable in which a module keeps its top-level rules, since their functions may share a name.
DECLARED = "_ucslint_declared_rules"

_NAME = re.compile(r"[a-z][a-z0-9-]*/[a-z][a-z0-9-]*")


@dataclass(frozen=True)
class Example:
    """A small file that shows a rule at work, in its documentation and in its test.

    Text is dedented, ends in a newline, and has a TAB for each `→`. Bytes are taken as they are,
    and so are those of a function, whose docstring describes them.
    `name` gives the format, as a file's name does. An invalid example states the `(line, column)`
    of its one finding in `at`. `companions` are further files, by name; `config` is the text of a
    `ucslint.toml`. With `before`, that is committed as the file's earlier state, and the change is
    checked.
    """

    name: str
    content: str | bytes | Callable[[], bytes]
    _: KW_ONLY
    at: tuple[int, int] | None = None
    companions: Mapping[str, str] = field(default_factory=dict)
    config: str = ""
    before: str | None = None


@dataclass(frozen=True, kw_only=True)
class Rule:
    """A check with all that is known about it. Made by `rule`, which explains the fields."""

    name: str
    check: Check
    on: type
    severity: Severity
    valid: Example
    invalid: Example
    formats: frozenset[str]
    note_in: frozenset[str]
    enabled: bool
    essential: bool
    options: type | None
    fold: Fold
    yields_to: tuple[str, ...]
    once_per_place: bool = False
    silent_after: tuple[str, ...] = ()
    gather: Callable[[Any], object] | None
    across_files: bool

    @property
    def gatherer(self) -> Gatherer | None:
        """Where a rule across files gets its data. A plain function serves this rule alone."""
        if self.gather is None or not self.across_files:
            return None
        if isinstance(self.gather, Gatherer):
            return self.gather
        return Gatherer(self.name, self.on, self.gather)

    @property
    def family(self) -> str:
        return self.name.partition("/")[0]

    @property
    def summary(self) -> str:
        """The first paragraph of the documentation, on one line."""
        return " ".join(self.documentation.partition("\n\n")[0].split())

    @property
    def documentation(self) -> str:
        """What the rule checks, why that matters and how to mend it, in Markdown."""
        return cleandoc(self.check.__doc__ or "")


def rule(
    name: str,
    *,
    on: type,
    valid: Example,
    invalid: Example,
    severity: Severity = "error",
    formats: Collection[str] = (),
    note_in: Collection[str] = (),
    enabled: bool = True,
    essential: bool = False,
    options: type | None = None,
    fold: Fold = once,
    yields_to: Collection[str] = (),
    once_per_place: bool = False,
    silent_after: Collection[str] = (),
    gather: Callable[[Any], object] | None = None,
    across_files: bool = False,
) -> Callable[[Check], Rule]:
    """Turn a generator of findings into a rule. Its docstring is the rule's documentation.

    Args:
        name: `family/name`, in lower case.
        on: The class from `ucslint.model` whose objects the check is called with.
        valid: A file in which the rule finds nothing.
        invalid: A file in which it finds one defect.
        severity: The default severity.
        formats: The formats that it applies to, if not all that have the model.
        note_in: The formats in which the default severity is only a note.
        enabled: False keeps the rule off until it is selected or configured.
        essential: True keeps it on under `--select`, for faults that stop a file being read.
        options: A dataclass of settings; the check gets one as its second argument.
        fold: Decides whether findings that share a `group` are said as one.
        yields_to: Rules whose finding at a row of a table, a grammar or `Columns` silences this
            rule at that row.
        once_per_place: True keeps only this rule's first finding at each such row.
        silent_after: Rules whose finding anywhere in a file silences this rule in all of it.
        gather: Called with each model object in place of the check, which is called at the end
            of a whole file with the list of what `gather` returned, less any None. The items
            must be picklable. Rules on `Columns` across files may share one `Gatherer`, and
            each check then gets what that has combined.
        across_files: Call the check at the end of the run, with the lists by path. What
            is gathered from `Columns` stands under the first of its files.
    """
    if not _NAME.fullmatch(name):
        raise ValueError(f"a rule's name is family/name in lower case, not {name!r}")
    if severity not in SEVERITIES:
        raise ValueError(f"{name}: the severity is error, warning or note, not {severity!r}")
    if across_files and gather is None:
        raise ValueError(f"{name}: across_files needs gather")
    if isinstance(gather, Gatherer) and not (across_files and issubclass(on, Columns)):
        raise ValueError(f"{name}: only rules on Columns across files can share a Gatherer")

    # Older plug-ins say `silent_after` and `once_per_place` by way of `yields_to`.
    if on is TextBlock:
        yields_to, silent_after = (), (*silent_after, *yields_to)

    def declare(check: Check) -> Rule:
        declared = Rule(
            name=name,
            check=check,
            on=on,
            severity=severity,
            valid=valid,
            invalid=invalid,
            formats=frozenset(formats),
            note_in=frozenset(note_in),
            enabled=enabled,
            essential=essential,
            options=options,
            fold=fold,
            yields_to=tuple(each for each in yields_to if each != name),
            once_per_place=once_per_place or name in yields_to,
            silent_after=tuple(silent_after),
            gather=gather,
            across_files=across_files,
        )
        if isfunction(function := unwrap(check)) and "." not in function.__qualname__:
            function.__globals__.setdefault(DECLARED, []).append(declared)
        return declared

    return declare
