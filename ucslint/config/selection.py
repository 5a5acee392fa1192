"""Which rules run on a file, how severely and with which options."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any, NamedTuple

from ucslint.config.convert import SettingError, convert, fields_by_key
from ucslint.config.project import rule_of
from ucslint.config.settings import FileSettings
from ucslint.errors import UsageError
from ucslint.findings.finding import Severity
from ucslint.plugins.declaration import Rule
from ucslint.plugins.registry import Registry


class ActiveRule(NamedTuple):
    """A rule as it is set up. `arguments` follow the model object in a call of its check.

    `stated` says that the user set the severity under the rule's own name, not its family's. Only
    then does that severity also hold for the rule's conventions, which are otherwise mostly notes.
    """

    rule: Rule
    severity: Severity
    arguments: tuple[object, ...]
    stated: bool

    @property
    def depends_on_file(self) -> bool:
        """Whether its options have a method `for_file(path)`, whose result the check gets."""
        return hasattr(self.rule.options, "for_file")

    def for_file(self, path: str) -> "ActiveRule":
        options: Any = self.arguments[0]
        return self._replace(arguments=(options.for_file(path),))


def active_rules(
    registry: Registry, layers: Sequence[FileSettings], format: str, folder: str | None = None
) -> dict[str, ActiveRule]:
    """Apply layers of settings, each overruling those before it.

    Paths among the options are relative to the configuration's `folder`.
    """
    active = {}
    mentioned: set[str] = set()
    for layer in layers:
        mentioned.update(layer.select or (), layer.extend_select, layer.severity)
        # The options of a family turn nothing on, so its rules need not be imported for them.
        mentioned.update(name for name in layer.options if "/" in name)
    rules = {name: registry[name] for name in registry.names_for(format, mentioned)}
    own = {each.rule_name: rule_of(each) for layer in layers for each in layer.patterns}
    rules |= {name: rule for name, rule in own.items() if format in rule.formats}
    for name, rule in rules.items():
        if is_on(rule, layers):
            active[name] = ActiveRule(
                rule,
                _severity(rule, layers, format),
                _arguments(rule, layers, folder or os.curdir),
                any(name in layer.severity for layer in layers),
            )
    return active


def is_on(rule: Rule, layers: Iterable[FileSettings]) -> bool:
    on = rule.enabled
    for layer in layers:
        if rule.name in layer.options or rule.name in layer.severity:
            on = True
        if layer.select is not None and not rule.essential:
            on = False
        chosen = (*(layer.select or ()), *layer.extend_select)
        # The rule's own name comes last, so that it overrules its family's.
        for selector in (rule.name,) if rule.essential else (rule.family, rule.name):
            if selector in layer.ignore or layer.severity.get(selector) == "off":
                on = False
            elif selector in chosen or (
                selector == rule.name in layer.severity and layer.select is None
            ):
                on = True
    return on


def _severity(rule: Rule, layers: Iterable[FileSettings], format: str) -> Severity:
    severity = "note" if format in rule.note_in else rule.severity
    for layer in layers:
        for selector in (rule.family, rule.name):
            wanted = layer.severity.get(selector, "off")
            if wanted != "off":
                severity = wanted
    return severity


def options_for(rule: Rule, layers: Iterable[FileSettings]) -> dict[str, Any]:
    """A rule's options as they are written. It takes those of its family that it has itself."""
    known = fields_by_key(rule.options)
    merged: dict[str, Any] = {}
    for layer in layers:
        of_family = layer.options_of(rule.family)
        merged |= {key: value for key, value in of_family.items() if key in known}
        merged |= layer.options_of(rule.name)
    return merged


def _arguments(rule: Rule, layers: Iterable[FileSettings], folder: str) -> tuple[object, ...]:
    if rule.options is None:
        return ()
    try:
        options: Any = convert(rule.options, options_for(rule, layers))
    except SettingError as error:
        raise UsageError(f"the options of {rule.name}: {error}") from error
    values = {each.name: getattr(options, each.name) for each in fields(options) if each.init}
    paths = {name: folder / value for name, value in values.items() if isinstance(value, Path)}
    return (replace(options, **paths) if paths else options,)
