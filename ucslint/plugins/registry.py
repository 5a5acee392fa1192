"""Finding rules: by entry point, in plug-in files, or handed over by a program."""

import importlib
import importlib.util
import os
import sys
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import partial
from importlib.metadata import entry_points
from types import ModuleType
from typing import NamedTuple

from ucslint.errors import RULE_FAILURES, UsageError, described_with_line
from ucslint.plugins.declaration import DECLARED, Rule
from ucslint.wording import did_you_mean, quote


class _UnimportedRule(NamedTuple):
    """A rule that is known by its file's name and not imported yet."""

    module: str
    is_on_request: bool


class Registry:
    """All rules of a run.

    A package whose `__init__` has `FORMATS` has one rule a module, named after the family's folder
    and the file. Its modules are imported only when a file of one of those formats turns up,
    so that checking a treebank never pays for Polars. If it also has `ON_REQUEST = True`, all
    its rules are off by default, and none is imported until the settings name it or the family.

    A configuration's patterns apply only to its own files, so they are not among the `names`. They
    are kept, as `project_names`, only so that reports can show their documentation.
    """

    def __init__(self, plugins: Iterable[str] = (), rules: Iterable[Rule] = ()) -> None:
        self._rules: dict[str, Rule] = {}
        self._unimported: dict[str, _UnimportedRule] = {}
        self._project_rules: dict[str, list[Rule]] = {}
        self._family_formats: dict[str, Collection[str]] = {}
        for entry in entry_points(group="ucslint.rules"):
            self._add_module(_import(entry.module))
        if not self._rules and not self._unimported:
            raise UsageError("no rules are installed: install ucslint with pip")
        for path in plugins:
            found = _rules_in(_import_file(path))
            if not found:
                raise UsageError(f"the plug-in {path} defines no rule")
            rules = (*rules, *found)
        for each in rules:
            if not isinstance(each, Rule):
                raise UsageError(f"{each!r} is not a rule; make one with ucslint.rule")
            self._add(each)

    @property
    def names(self) -> list[str]:
        return sorted({*self._rules, *self._unimported})

    @property
    def project_names(self) -> list[str]:
        return sorted(self._project_rules)

    def add_project_rule(self, new: Rule) -> None:
        self._project_rules.setdefault(new.name, []).append(new)

    def __getitem__(self, name: str) -> Rule:
        if name in self._project_rules:
            return _merged_for_reports(self._project_rules[name])
        if name in self._unimported:
            self._add_module(_import(self._unimported.pop(name).module))
        if name not in self._rules:
            hint = did_you_mean(name, [*self.names, *self._project_rules], "see --list-rules")
            raise UsageError(f"unknown rule {quote(name)}; {hint}")
        return self._rules[name]

    def __iter__(self) -> Iterator[Rule]:
        return (self[name] for name in sorted({*self.names, *self._project_rules}))

    def names_for(self, format: str, mentioned: Collection[str]) -> list[str]:
        """The rules that apply to a format, less those on request that are not `mentioned`."""
        return [
            name
            for name in self.names
            if not self._is_unrequested(name, mentioned) and self.applies(name, format)
        ]

    def applies(self, name: str, format: str) -> bool:
        if format not in self._family_formats.get(name, (format,)):
            return False
        return format in (self[name].formats or (format,))

    def _is_unrequested(self, name: str, mentioned: Collection[str]) -> bool:
        is_on_request = name in self._unimported and self._unimported[name].is_on_request
        return is_on_request and name not in mentioned and name.partition("/")[0] not in mentioned

    def _add_module(self, module: ModuleType, family: str | None = None) -> None:
        for each in _rules_in(module):
            self._add(each)
        formats = getattr(module, "FORMATS", None)
        for child in _public_submodules(module):
            qualified = f"{module.__name__}.{child}"
            if formats is None:
                self._add_module(_import(qualified), family or child)
            else:
                name = f"{family or module.__name__.rpartition('.')[2]}/{child}".replace("_", "-")
                self._unimported[name] = _UnimportedRule(
                    qualified, getattr(module, "ON_REQUEST", False)
                )
                self._family_formats[name] = formats

    def _add(self, new: Rule) -> None:
        if not _is_built_in(new):
            from ucslint.plugins.requirements import require_runnable

            require_runnable(new)
        known = (
            self[new.name]
            if new.name in self._unimported
            else self._rules.setdefault(new.name, new)
        )
        if known is not new:
            raise UsageError(f"two rules are called {quote(new.name)}")


def _is_built_in(rule: Rule) -> bool:
    module = getattr(rule.check, "__module__", None) or ""
    return module.startswith(("ucslint.", "ucslint_rules."))


def _merged_for_reports(same_name: list[Rule]) -> Rule:
    """The first of the patterns that share a name, with the documentation of them all."""
    texts = dict.fromkeys(rule.documentation for rule in same_name)
    if len(texts) == 1:
        return same_name[0]
    check = partial(same_name[0].check)
    check.__doc__ = "\n\nFor other files, the same name stands for this: ".join(texts)
    return replace(same_name[0], check=check)


def _rules_in(module: ModuleType) -> list[Rule]:
    """The rules that a module has by name, and those whose name a later function has taken."""
    named = [value for value in vars(module).values() if isinstance(value, Rule)]
    checks = [each.check for each in named]
    return named + [each for each in vars(module).get(DECLARED, ()) if each.check not in checks]


def _public_submodules(package: ModuleType) -> Iterator[str]:
    for folder in getattr(package, "__path__", ()):
        for entry in sorted(os.listdir(folder)) if os.path.isdir(folder) else ():
            name = entry.removesuffix(".py")
            if name.startswith("_") or not name.isidentifier():
                continue
            if name != entry or os.path.exists(os.path.join(folder, entry, "__init__.py")):
                yield name


def _import(name: str) -> ModuleType:
    try:
        return importlib.import_module(name)
    except RULE_FAILURES as error:
        raise UsageError(
            f"cannot load the rules in {name}: {described_with_line(error)}"
        ) from error


def _import_file(path: str) -> ModuleType:
    # The name is the same in every process, so what the plug-in gathers can be pickled.
    name = "ucslint_plugin_" + os.fsencode(os.path.abspath(path)).hex()
    spec = importlib.util.spec_from_file_location(name, path)
    if spec is None or spec.loader is None or not os.path.isfile(path):
        raise UsageError(f"the plug-in {path} is not a Python file")
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except RULE_FAILURES as error:
        raise UsageError(f"cannot load the plug-in {path}: {described_with_line(error)}") from error
    return module
