"""The public names: those on record, and new ones that a page documents.

`python -m tests.project.promises` adds the new ones to the record.
"""

import dataclasses
import dis
import importlib
import inspect
import pkgutil
import re
from pathlib import Path

import ucslint.model
from ucslint.cli.arguments import build_parser
from ucslint.config.settings import Override, Settings
from ucslint.formats.catalog import FORMATS
from ucslint.model._former_paths import PRESENT_PATHS
from ucslint.plugins.registry import Registry

DOCS = Path(__file__).parents[2] / "docs"
RECORD = Path(__file__).with_name("released.txt")


def promised():
    """All that a user can type, and of the names in Python those that a page shows as code."""
    pages = "".join(path.read_text(encoding="utf-8") for path in DOCS.glob("*.md"))
    code = " ".join(re.findall(r"```python.*?```|`[^`\n]+`", pages, re.DOTALL))
    shown = set(re.findall(r"\w+", code))
    for entry in offered(models=()):
        kind, *names = re.split(r"[ .]", entry)
        is_python = kind in ("name", "member", "argument")
        if not is_python or shown.issuperset(names[-1:] if kind == "name" else names):
            yield entry


def model_modules():
    """Their released names stay. A new name is public only as one of `ucslint.model` itself."""
    present = pkgutil.iter_modules(ucslint.model.__path__, "ucslint.model.")
    return (*PRESENT_PATHS, *(each.name for each in present))


def offered(models):
    yield from (f"format {name}" for name in FORMATS)
    yield from (
        f"option {name}" for action in build_parser()._actions for name in action.option_strings
    )
    for kind in (Settings, Override):
        yield from (f"key {field.name.replace('_', '-')}" for field in dataclasses.fields(kind))
    for rule in Registry():
        yield f"rule {rule.name}"
        options = dataclasses.fields(rule.options) if rule.options else ()
        yield from (f"rule-option {rule.name} {field.name}" for field in options)
    for path in ("ucslint", "ucslint.model", "ucslint.testing", "ucslint.wording", *models):
        module = importlib.import_module(path)
        for name in getattr(module, "__all__", ()):
            yield f"name {path}.{name}"
            value = getattr(module, name)
            yield from _arguments(name, value)
            if inspect.isclass(value):
                yield from _members(name, value)


def _members(name, kind):
    for base in kind.__mro__:
        if base.__module__.startswith("ucslint"):
            own = {*vars(base), *inspect.get_annotations(base), *_assigned(base)}
            for member in (each for each in own if not each.startswith("_")):
                yield f"member {name}.{member}"
                yield from _arguments(f"{name}.{member}", getattr(kind, member, None))


def _assigned(kind):
    """The attributes that a constructor sets."""
    constructor = vars(kind).get("__init__")
    steps = dis.get_instructions(constructor) if inspect.isfunction(constructor) else ()
    return (step.argval for step in steps if step.opname == "STORE_ATTR")


def _arguments(name, value):
    if inspect.isfunction(value) or inspect.ismethod(value):
        parameters = inspect.signature(value).parameters
        yield from (f"argument {name} {each}" for each in parameters if each != "self")


if __name__ == "__main__":
    names = {*RECORD.read_text().splitlines(), *promised()}
    RECORD.write_text("".join(f"{name}\n" for name in sorted(names)))
