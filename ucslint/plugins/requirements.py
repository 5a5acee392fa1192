"""Refusing a plug-in's rule that could never run, since it would pass every file in silence."""

import inspect
from dataclasses import is_dataclass

from ucslint.errors import UsageError
from ucslint.model.formats import OURS, UNKNOWN, names_of
from ucslint.plugins.declaration import Rule
from ucslint.wording import did_you_mean, listing, quote

_FORMATS = (*(each.name for each in OURS), UNKNOWN.name)
_TREES, _DEPENDENCIES = names_of("bracket", "export", "xml"), names_of("dependency")
# The formats that have a model, by the name of its class or of a base class.
_FORMATS_OF_MODEL = {
    "Sentence": (*_TREES, *_DEPENDENCIES),
    "Columns": (*_TREES, *_DEPENDENCIES),
    "Tree": _TREES,
    "Nodes": _TREES,
    "BracketTree": names_of("bracket"),
    "ExportSentence": ("export",),
    "XmlTree": names_of("xml"),
    "DependencySentence": _DEPENDENCIES,
    "Tokens": _DEPENDENCIES,
    "ConllSentence": ("conll", "conllu"),
    "Header": names_of("table"),
    "Rows": names_of("table"),
    "Table": names_of("table"),
    "Productions": names_of("grammar"),
}


def require_runnable(rule: Rule) -> None:
    if reason := _wrong_model(rule) or _wrong_formats(rule) or _wrong_signature(rule):
        raise UsageError(f"the rule {rule.name} could never run: {reason}")


def _wrong_model(rule: Rule) -> str | None:
    is_model = isinstance(rule.on, type) and rule.on.__module__.startswith("ucslint.model.")
    if is_model or rule.on is object:
        return None
    return f"`on` must be a class of ucslint.model, such as Tree, not {rule.on!r}"


def _wrong_formats(rule: Rule) -> str | None:
    if rule.formats and all(len(each) == 1 for each in rule.formats):
        return "`formats` must be a list of names, not one string"
    for name in sorted(rule.formats.difference(_FORMATS)):
        hint = did_you_mean(name, _FORMATS, "--help lists the formats")
        return f"there is no format {quote(name)}; {hint}"
    known = (_FORMATS_OF_MODEL.get(each.__name__) for each in rule.on.__mro__)
    possible = next(filter(None, known), _FORMATS)
    if rule.formats and rule.formats.isdisjoint(possible):
        return f"a {rule.on.__name__} comes only from {listing(possible)}"
    return None


def _wrong_signature(rule: Rule) -> str | None:
    if rule.options is not None and not is_dataclass(rule.options):
        return "`options` must be a dataclass"
    arguments = ("the model", "the options")[: 1 if rule.options is None else 2]
    try:
        inspect.signature(rule.check).bind(*arguments)
    except TypeError:
        return f"its function must take {listing(arguments)}, and need nothing else"
    return None
