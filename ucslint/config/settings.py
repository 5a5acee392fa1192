"""Everything that can be set. A field here is a key in a configuration file."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

if TYPE_CHECKING:
    from ucslint.storage.known import Older

    OutputFormat = str
else:
    # Each module in this folder is one. They are only listed here, since some are slow to import.
    _MODULES = os.listdir(os.path.join(os.path.dirname(__file__), os.pardir, "report", "formats"))
    OutputFormat = Literal[
        tuple(name[:-3] for name in sorted(_MODULES) if name.endswith(".py") and name[0].isalpha())
    ]

DEFAULT_MAX_PER_RULE = 20


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Pattern:
    """One of a project's own rules: each match of a TGrep2 or Grew pattern is a finding."""

    name: str
    match: str
    message: str
    help: str = ""
    severity: Literal["error", "warning", "note"] = "error"
    valid: str | None = None
    invalid: str | None = None
    suggest: str | None = None

    @property
    def rule_name(self) -> str:
        return f"project/{self.name}"


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class FileSettings:
    """The settings that may differ from file to file. None leaves a setting as it was."""

    format: str | None = None
    encoding: str | None = None
    start_symbol: str | None = None
    against: str | None = None
    patterns: tuple[Pattern, ...] = ()
    audit_depth: Literal[1, 2, 3, 4, 5] | None = None
    select: tuple[str, ...] | None = None
    extend_select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    severity: Mapping[str, Literal["error", "warning", "note", "off"]] = field(default_factory=dict)
    options: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)

    def options_of(self, name: str) -> Mapping[str, Any]:
        """The options of a rule or family. `audit-depth` is short for the audit's `depth`."""
        short = {"audit": {"depth": self.audit_depth}} if self.audit_depth else {}
        return {**short.get(name, {}), **self.options.get(name, {})}


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Override(FileSettings):
    """Settings for the files that match a glob."""

    files: tuple[str, ...]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Settings(FileSettings):
    """A whole configuration file, or the options of the command line."""

    exclude: tuple[str, ...] = ()
    overrides: tuple[Override, ...] = ()
    fail_on: Literal["error", "warning"] | None = None
    notes: bool | None = None
    unfold: bool | None = None
    statistics: bool | None = None
    quiet: bool | None = None
    draw: bool | None = None
    max_per_rule: int | None = None
    skip_unknown: bool | None = None
    jobs: int | None = None
    output_format: OutputFormat | None = None
    baseline: str | None = None


class Invocation(NamedTuple):
    """What was asked for. A worker process builds its own session from this."""

    settings: Settings
    paths: tuple[str, ...]
    config: str | None = None
    isolated: bool = False
    plugins: tuple[str, ...] = ()
    stdin_filename: str | None = None
    use_baseline: bool = True
    block_size: int | None = None
    find: str | None = None
    # False if no path was given, so that the working directory is meant.
    are_paths_named: bool = True
    since: str | None = None
    tracked_only: bool = False
    show_changes: bool = False
    # A check of a change sets these two, by absolute path, for the runs that it makes: where the
    # earlier state is stored, and what is known from that of the present one.
    copies: Mapping[str, str | None] = {}
    older: "Mapping[str, Older] | None" = None
    # List each place that is mended on its own, and still say a convention once.
    unfold_faults: bool = False
    # Absolute paths, each with a rule whose findings in that file are not to be folded.
    unfolded: frozenset[tuple[str, str]] = frozenset()
