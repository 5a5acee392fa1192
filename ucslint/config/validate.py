"""Checking the names and numbers in settings against what exists."""

from collections.abc import Iterable, Mapping

from ucslint.config.against import Against
from ucslint.config.convert import (
    Keys,
    SettingError,
    check_values,
    convert,
    fields_by_key,
    require_known_keys,
)
from ucslint.config.project import patterns_of, validate_patterns
from ucslint.config.selection import options_for
from ucslint.config.settings import FileSettings, Settings
from ucslint.formats.catalog import FORMATS
from ucslint.plugins.registry import Registry
from ucslint.source.encodings import is_text_encoding
from ucslint.wording import did_you_mean, quote


def validate(settings: Settings, registry: Registry, folder: str | None = None) -> None:
    """Raise `SettingError` at the first unknown name, or number that is out of range.

    Settings without a `folder` are the command line's, which may name the patterns of
    configurations that have not been read yet.
    """
    for key, value, least in (
        ("max-per-rule", settings.max_per_rule, 0),
        ("jobs", settings.jobs, 1),
    ):
        if value is not None and (not isinstance(value, int) or value < least):
            raise SettingError((key,), f"{key} is an integer of at least {least}, not {value!r}")
    if settings.fail_on not in (None, "error", "warning"):
        raise SettingError(("fail-on",), f"fail-on is error or warning, not {settings.fail_on!r}")
    if settings.select == () and not settings.extend_select and not settings.overrides:
        raise SettingError(("select",), "select names no rule, so nothing would be checked")
    pattern_names = {pattern.rule_name for pattern in patterns_of(settings)}
    if folder is None:
        pattern_names |= project_selectors(settings)
    overrides = ((each, ("overrides", n)) for n, each in enumerate(settings.overrides))
    for layer, keys in ((settings, ()), *overrides):
        validate_patterns(layer.patterns, (*keys, "patterns"))
        if layer.against is not None and (fault := Against(layer.against, folder).fault()):
            raise SettingError((*keys, "against"), fault)
        _validate_file_settings(layer, registry, pattern_names, keys)


def project_selectors(settings: FileSettings) -> set[str]:
    """The names of patterns that some settings select or ignore."""
    named = (*(settings.select or ()), *settings.extend_select, *settings.ignore)
    return {name for name in named if name.startswith("project/")}


def _validate_file_settings(
    settings: FileSettings, registry: Registry, pattern_names: set[str], keys: Keys
) -> None:
    if settings.format is not None and settings.format not in FORMATS:
        hint = did_you_mean(settings.format, FORMATS, f"the formats are {', '.join(FORMATS)}")
        message = f"unknown format {quote(settings.format)}; {hint}"
        raise SettingError((*keys, "format"), message, settings.format)
    if settings.encoding is not None and not is_text_encoding(settings.encoding):
        message = f"unknown encoding {quote(settings.encoding)}"
        raise SettingError((*keys, "encoding"), message, settings.encoding)
    names = {*registry.names, *pattern_names}
    selectors = {*names, "project", *(name.partition("/")[0] for name in names)}
    _require_known_rules(settings.select or (), selectors, (*keys, "select"))
    _require_known_rules(settings.extend_select, selectors, (*keys, "extend-select"))
    _require_known_rules(settings.ignore, selectors, (*keys, "ignore"))
    _require_known_rules(settings.severity, selectors, (*keys, "severity"))
    _require_known_rules(settings.options, selectors, (*keys, "options"))
    # Families come first, so that a wrong value of theirs is not blamed on one of their rules.
    for name in sorted(settings.options, key=names.__contains__):
        options, place = settings.options[name], (*keys, "options", name)
        if name not in names:
            _validate_family_options(name, options, registry, place)
        elif name not in pattern_names and (kind := registry[name].options) is not None:
            convert(kind, options_for(registry[name], [settings]), place)
        elif options:
            raise SettingError(place, f"the rule {name} has no options")


def _validate_family_options(
    family: str, options: Mapping[str, object], registry: Registry, keys: Keys
) -> None:
    """Each key must be an option of some rule of the family."""
    members = (registry[name] for name in registry.names if name.startswith(f"{family}/"))
    kinds = list(dict.fromkeys(rule.options for rule in members if rule.options))
    if options and not kinds:
        raise SettingError(keys, f"no rule of the family {family} has options")
    require_known_keys(
        options, sorted({key for each in kinds for key in fields_by_key(each)}), keys
    )
    for kind in kinds:
        check_values(kind, options, keys)


def _require_known_rules(names: Iterable[str], known: set[str], keys: Keys) -> None:
    for name in names:
        if name not in known:
            hint = did_you_mean(name, known, "see --list-rules")
            raise SettingError(keys, f"unknown rule {quote(name)}; {hint}", name)
