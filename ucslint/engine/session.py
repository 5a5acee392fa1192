"""What holds for a whole run: the rules, the settings of each file, the baseline."""

import os
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import fields, replace
from typing import TYPE_CHECKING, Any

from ucslint.config.convert import SettingError
from ucslint.config.files import Config, Configs
from ucslint.config.project import rule_of, search_for
from ucslint.config.settings import DEFAULT_MAX_PER_RULE, FileSettings, Invocation, Settings
from ucslint.config.validate import project_selectors, validate
from ucslint.engine.discover import discover
from ucslint.engine.plan import Plan, RuleSet
from ucslint.engine.target import Target
from ucslint.errors import UsageError
from ucslint.findings.results import ANNOTATION, FileResult
from ucslint.formats.folders import Files
from ucslint.plugins.declaration import Rule
from ucslint.plugins.registry import Registry

if TYPE_CHECKING:
    from ucslint.storage.baseline import Baseline
    from ucslint.storage.known import Known, Older
    from ucslint.storage.revisions import ChangedFile

SAME_SENTENCES = "file/same-sentences"


class Session:
    """Resolves an invocation against the installed rules and the configuration files.

    All that decides a file's verdict is in its `plan`, which comes from the configuration nearest
    to it. How the run is reported, in `settings`, comes from the one nearest to the folder that
    holds all the paths.
    """

    def __init__(self, invocation: Invocation, rules: Iterable[Rule] = ()) -> None:
        self.invocation = invocation
        self.extra_rules = tuple(rules)
        self.registry = Registry(invocation.plugins, self.extra_rules)
        try:
            validate(invocation.settings, self.registry)
        except SettingError as error:
            raise UsageError(str(error)) from error
        self._given = invocation.settings
        if self._given.against is not None:
            wanted = (*self._given.extend_select, SAME_SENTENCES)
            self._given = replace(self._given, extend_select=wanted)
        if invocation.find is not None:
            self._given = search_for(invocation.find, self._given)
            self.registry.add_project_rule(rule_of(self._given.patterns[0]))
        self._command_line = Config(invocation.settings, os.getcwd())
        self._configs = Configs(self.registry)
        self._plans: dict[tuple[object, ...], Plan] = {}
        self._plan_of_file: dict[str, Plan] = {}
        self._named_config = self._configs.named(invocation.config) if invocation.config else None
        config = self._config_of(self._common_folder())
        self.settings = _overlay(config.settings if config else Settings(), invocation.settings)
        cap = self.settings.max_per_rule
        if cap is None:
            cap = 0 if self.settings.unfold else DEFAULT_MAX_PER_RULE
        self.cap = cap or None
        self._targets: Sequence[Target] = ()
        # The files and folders that the last `discover` left out because Git ignores them.
        self.ignored: Sequence[str] = ()
        self.changed_files: Sequence[ChangedFile] = ()
        # Is shown all that the reader of a table yields. Tables are read in the main process.
        self.on_table_model: Callable[[Target, object], None] | None = None
        self._baselines: dict[str, Baseline] = {}
        self.baseline(self.settings.baseline)

    def discover(self) -> list[Target]:
        """The files to check. With `--since`, those that have changed."""
        invocation = self.invocation
        if invocation.since is None:
            paths, stdin_name = invocation.paths, invocation.stdin_filename
            targets, self.ignored = discover(paths, self.is_excluded, stdin_name)
        else:
            targets = self._discover_change(invocation.since)
        self.require_patterns()
        against = (self.plan(each.absolute).against for each in targets if not each.verdict)
        if invocation.show_changes and invocation.since is None and not any(against):
            raise UsageError("--show-changes needs --since or --against")
        self._targets = targets
        return targets

    def _discover_change(self, revision: str) -> list[Target]:
        from ucslint.engine.change.listing import Scope, resolved, targets_of
        from ucslint.storage.revisions import changed_files

        paths, untracked = self.invocation.paths, not self.invocation.tracked_only
        self.changed_files = changed_files(resolved(paths), revision, untracked=untracked)
        scope = Scope(paths)
        return targets_of(self, [each for each in self.changed_files if each.absolute in scope])

    def for_earlier_state(self, copies: Mapping[str, str | None]) -> "Session":
        """The same settings for the copies of some files, with every finding listed."""
        settings = replace(self.invocation.settings, max_per_rule=0, notes=True, unfold=False)
        session = self._with(
            copies=copies, settings=settings, use_baseline=False, unfolded=(), unfold_faults=False
        )
        session.settings, session.cap = _overlay(self.settings, settings), None
        return session

    def with_older(self, older: "Mapping[str, Older]") -> "Session":
        return self._with(older=older)

    def without_baseline(self) -> "Session":
        return self._with(use_baseline=False)

    def _with(self, **changes: Any) -> "Session":
        session = copy(self)
        session.invocation = self.invocation._replace(**changes)
        return session

    @property
    def files(self) -> Files:
        return Files(self.invocation.copies)

    def stored(self, target: Target) -> Target:
        """The target as this session reads it, which may be from a copy of its earlier state."""
        path = self.invocation.copies.get(target.absolute)
        return target._replace(stored=path, size=os.path.getsize(path)) if path else target

    def known(self, absolute: str) -> "Known | None":
        """The findings that are excused in a file: by its baseline, or as older than the change."""
        baseline = self.baseline(self.plan(absolute).baseline)
        if self.invocation.older is None:
            return baseline.known(absolute) if baseline else None
        from ucslint.storage.known import Older, known_from_both

        recorded = baseline.entries(absolute) if baseline else ()
        return known_from_both(self.invocation.older.get(absolute, Older()), recorded)

    def require_patterns(self) -> None:
        """Raise an error if a selected pattern is in none of the configurations read so far.

        Not so in a hook, whose few files may lie outside the pattern's configuration.
        """
        for name in () if self.settings.skip_unknown else sorted(project_selectors(self._given)):
            self.registry[name]

    def settings_paths(self) -> set[str]:
        """The files that the run depends on: configurations (also absent ones), baselines,
        counterparts.
        """
        baselines = (plan.baseline for plan in self._plans.values())
        named = filter(None, (self.invocation.config, self.settings.baseline, *baselines))
        paths = self._configs.consulted | set(map(os.path.abspath, named))
        if any(plan.against for plan in self._plans.values()):
            for target in self._targets:
                if target.verdict is None and (against := self.plan(target.absolute).against):
                    with suppress(UsageError):  # reported when the file is compared
                        paths.add(against.of(target.absolute)[1])
        return paths

    def is_excluded(self, absolute: str, is_folder: bool = False) -> bool:
        for config in (self._command_line, self._config_of(os.path.dirname(absolute))):
            if config is not None and config.exclude.verdict(absolute, is_folder=is_folder):
                return True
        return False

    @property
    def plans(self) -> Iterable[Plan]:
        """The plans of all files so far."""
        return self._plans.values()

    def plan(self, absolute: str) -> Plan:
        if absolute not in self._plan_of_file:
            self._plan_of_file[absolute] = self._find_plan(absolute)
        return self._plan_of_file[absolute]

    def _find_plan(self, absolute: str) -> Plan:
        config = self._config_of(os.path.dirname(absolute))
        globs = config.override_globs if config else ()
        matching = [index for index, each in enumerate(globs) if each.verdict(absolute)]
        key = (config, *matching)
        if key not in self._plans:
            layers: list[FileSettings] = []
            if config is not None:
                layers = [config.settings, *(config.settings.overrides[i] for i in matching)]
            if self.invocation.since is not None or self.invocation.show_changes:
                layers.append(self._change_rules(layers))
            given = self._given
            gates = [*self._from_outside(config), given]
            plan = Plan(self.registry, [*layers, given], gates, config)
            self.baseline(plan.baseline)  # a broken one ends the run before any work
            self._plans[key] = plan
        return self._plans[key]

    def _change_rules(self, layers: Sequence[FileSettings]) -> FileSettings:
        """Turn on the `change` rules, unless a configuration turns them off by name.

        A `select` that merely omits them must not let a damaging change pass.
        """
        off = {name for layer in layers for name in layer.ignore}
        off |= {name for layer in layers for name, to in layer.severity.items() if to == "off"}
        wanted = ["change"] if self.invocation.since is not None and "change" not in off else []
        ignored = {name for name in off if name.startswith("change/")}
        if self.invocation.show_changes:
            return FileSettings(
                extend_select=(*wanted, ANNOTATION), ignore=(*ignored - {ANNOTATION},)
            )
        return FileSettings(extend_select=tuple(wanted), ignore=(*ignored, ANNOTATION))

    def rules_of(self, target: Target) -> RuleSet:
        assert target.format is not None
        return self.plan(target.absolute).rules(target.format.name).for_file(target.path)

    def rules_to_unfold(self, target: Target) -> Container[str]:
        if self.settings.unfold:
            return self.rules_of(target).by_name
        return {rule for path, rule in self.invocation.unfolded if path == target.absolute}

    def baseline(self, path: str | None) -> "Baseline | None":
        if path is None or not self.invocation.use_baseline:
            return None
        if path not in self._baselines:
            from ucslint.storage.baseline import Baseline

            self._baselines[path] = Baseline.load(path)
        return self._baselines[path]

    def idle_selectors(self, results: Sequence[FileResult]) -> list[str]:
        """The rules and families that were asked for, and apply to no checked file.

        A hook sees a few files at a time, so there only its own options count.
        """
        given = self._given
        sees_few = self.settings.skip_unknown or self.invocation.since is not None
        plans = () if sees_few else self._plans.values()
        layers = [given, *(layer for plan in plans for layer in plan.layers)]
        asked = {name for layer in layers for name in (*(layer.select or ()), *layer.extend_select)}
        if not sees_few:  # then `remarks_on_patterns` says more about these
            asked -= set(self.registry.project_names)
        formats = {each.format for each in results if each.format}
        registry = self.registry
        return [
            selector
            for selector in sorted(asked if formats else ())
            if not any(
                registry.applies(name, format)
                for name in (*registry.names, *registry.project_names)
                if selector in (name, name.partition("/")[0])
                for format in formats
            )
        ]

    def _from_outside(self, config: Config | None) -> list[Settings]:
        """The settings of a configuration and of those in the folders above it, outermost first."""
        chain: list[Settings] = []
        while config is not None:
            chain.insert(0, config.settings)
            above = os.path.dirname(config.folder)
            is_last = config is self._named_config or above == config.folder
            is_last = is_last or os.path.exists(os.path.join(config.folder, ".git"))
            config = None if is_last else self._configs.nearest(above)
        return chain

    def _config_of(self, folder: str) -> Config | None:
        if self._named_config is not None or self.invocation.isolated:
            return self._named_config
        return self._configs.nearest(folder) or self._configs.nearest(self._command_line.folder)

    def _common_folder(self) -> str:
        stdin_name = self.invocation.stdin_filename or "-"
        paths = [os.path.abspath(stdin_name if p == "-" else p) for p in self.invocation.paths]
        try:
            common = os.path.commonpath(paths)
        except ValueError:  # no paths, or paths on several drives
            return self._command_line.folder
        return common if os.path.isdir(common) else os.path.dirname(common)


def _overlay(below: Settings, above: Settings) -> Settings:
    given = {each.name: getattr(above, each.name) for each in fields(above)}
    return replace(below, **{name: value for name, value in given.items() if value is not None})
