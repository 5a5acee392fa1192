"""Keeps the old import paths of the model's modules working."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_MOVED_TO = {
    "tables": "header rows selection table digest formulas ranking recompute own_measures",
    "trees": "tree nodes brackets coindices export markup tiger alpino compact ftb roles",
    "dependencies": "dependency token_columns conll surface tokens",
    "grammars": "grammar entries productions lexicon symbols closure backtransform probs",
    "settings": "params",
    "labels": "inventory",
}
PRESENT_PATHS = {
    "ucslint.model.passage": "ucslint.model.text_block",
    "ucslint.model.spelling": "ucslint_rules.ucs._spelling",
} | {
    f"ucslint.model.{name}": f"ucslint.model.{folder}.{name}"
    for folder, names in _MOVED_TO.items()
    for name in names.split()
}


class FormerPaths:
    """An import hook that resolves an old path to the same module object as the new path."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in PRESENT_PATHS else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(PRESENT_PATHS[module.__name__])
