"""The effective settings of a file: how it is read, its rules, and what makes it fail."""

from collections.abc import Callable, Sequence
from typing import Any, Literal

from ucslint import model as models
from ucslint.config.against import Against
from ucslint.config.files import Config
from ucslint.config.selection import ActiveRule, active_rules
from ucslint.config.settings import FileSettings, Settings
from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS
from ucslint.model.sentence import Sentence
from ucslint.plugins.registry import Registry

# Functions of a model, each with the name of its rule.
Calls = list[tuple[str, Callable[[Any], Any]]]


class Plan:
    """The settings of all files that have the same configuration and the same overrides.

    `gates` give `fail_on`, `baseline` and `skip_unknown`: the configurations from the outermost to
    the file's own, then the command line. `overrides` are all those of its own `config`, whether or
    not they match the file.
    """

    def __init__(
        self,
        registry: Registry,
        layers: Sequence[FileSettings],
        gates: Sequence[Settings],
        config: Config | None,
    ) -> None:
        self._registry = registry
        self._folder = folder = config.folder if config else None
        self.overrides = config.settings.overrides if config else ()
        self.layers = layers
        self._rules: dict[str, RuleSet] = {}
        self.format: str | None = _last(layers, "format")
        self.encoding: str | None = _last(layers, "encoding")
        self.start_symbol: str | None = _last(layers, "start_symbol")
        against: str | None = _last(layers, "against")
        self.against = Against(against, None if layers[-1].against else folder) if against else None
        self.fail_on: Literal["error", "warning"] = _last(gates, "fail_on") or "error"
        self.baseline: str | None = _last(gates, "baseline")
        self.skip_unknown = bool(_last(gates, "skip_unknown"))

    def rules(self, format: str) -> "RuleSet":
        if format not in self._rules:
            active = active_rules(self._registry, self.layers, format, self._folder)
            self._rules[format] = RuleSet(active, format)
        return self._rules[format]


class RuleSet:
    """The rules that are on for a file, by name and by the model that they look at."""

    def __init__(self, by_name: dict[str, ActiveRule], format: str) -> None:
        self.by_name = by_name
        self._format = format
        self._file_dependent = [each for each in by_name.values() if each.depends_on_file]
        self._by_arguments: dict[tuple[object, ...], RuleSet] = {}
        self.at_end_of_file = [
            each for each in by_name.values() if each.rule.gather and not each.rule.across_files
        ]
        self._calls: dict[type, tuple[Calls, Calls]] = {}
        self.on_columns: list[ActiveRule] = []
        wanted = {active.rule.on for active in by_name.values()}
        if format in TREE_FORMATS or format in DEPENDENCY_FORMATS:
            has_trees = format in TREE_FORMATS
            sentence = models.Tree if has_trees else models.DependencySentence  # imported only now
            self.on_columns = self._on(models.Nodes if has_trees else models.Tokens)
            if self.on_columns:
                from ucslint.formats.unbuilt import UnbuiltTrees

                wanted.add(UnbuiltTrees if has_trees else sentence)
            if Sentence in wanted:
                wanted.add(sentence)
        self.wanted = frozenset(wanted)
        self.gathers_columns_by_file = any(each in self.at_end_of_file for each in self.on_columns)

    def for_file(self, path: str) -> "RuleSet":
        """The same rules with their options completed for a file. Equal options share one set."""
        if not self._file_dependent:
            return self
        completed = {each.rule.name: each.for_file(path) for each in self._file_dependent}
        key = tuple(each.arguments for each in completed.values())
        if key not in self._by_arguments:
            self._by_arguments[key] = RuleSet(self.by_name | completed, self._format)
        return self._by_arguments[key]

    def calls(self, model: type) -> tuple[Calls, Calls]:
        """The checks and the gatherers for a kind of model."""
        if model not in self._calls:
            rules = self._on(model)
            self._calls[model] = (
                [(each.rule.name, _with_options(each)) for each in rules if not each.rule.gather],
                [(each.rule.name, each.rule.gather) for each in rules if each.rule.gather],
            )
        return self._calls[model]

    def _on(self, model: type) -> list[ActiveRule]:
        return [each for each in self.by_name.values() if issubclass(model, each.rule.on)]


def _with_options(active: ActiveRule) -> Callable[[Any], Any]:
    check, arguments = active.rule.check, active.arguments
    return (lambda model: check(model, *arguments)) if arguments else check


def _last(layers: Sequence[FileSettings], name: str) -> Any:
    values = (getattr(layer, name) for layer in reversed(layers))
    return next((value for value in values if value is not None), None)
