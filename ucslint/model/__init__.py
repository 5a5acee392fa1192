"""What rules see.

Each name is imported when it is first used, so that Polars is loaded only for rules on frames.

Folders by the kind of file: `trees`, `dependencies`, `tables`, `grammars`, `settings`.
For any file: `file`, `text_block`, `formats`, `limits`.
For sentences of any kind: `sentence`, `labels`, `graph`, `ids`.
For two files or two states of one: `agreement`, `change`, `subsequence`.
For suggestions: `editing`, `respelling`.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

from ucslint.model._former_paths import PRESENT_PATHS, FormerPaths

if TYPE_CHECKING:
    from ucslint.model.change import FileChange
    from ucslint.model.dependencies.dependency import Column, DependencySentence
    from ucslint.model.dependencies.token_columns import Tokens
    from ucslint.model.grammars.grammar import Grammar
    from ucslint.model.grammars.lexicon import Lexicon
    from ucslint.model.grammars.productions import Productions
    from ucslint.model.sentence import Sentence
    from ucslint.model.tables.header import Header
    from ucslint.model.tables.rows import Rows, text, value
    from ucslint.model.tables.table import Table
    from ucslint.model.text_block import TextBlock
    from ucslint.model.trees.nodes import Nodes
    from ucslint.model.trees.tree import Tree

__all__ = [
    "Column",
    "DependencySentence",
    "FileChange",
    "Grammar",
    "Header",
    "Lexicon",
    "Nodes",
    "Productions",
    "Rows",
    "Sentence",
    "Table",
    "TextBlock",
    "Tokens",
    "Tree",
    "text",
    "value",
]

_MODULES = {
    "Column": "dependencies.dependency",
    "DependencySentence": "dependencies.dependency",
    "FileChange": "change",
    "Grammar": "grammars.grammar",
    "Header": "tables.header",
    "Lexicon": "grammars.lexicon",
    "Nodes": "trees.nodes",
    "Productions": "grammars.productions",
    "Rows": "tables.rows",
    "Sentence": "sentence",
    "Table": "tables.table",
    "TextBlock": "text_block",
    "Tokens": "dependencies.token_columns",
    "Tree": "trees.tree",
    "text": "tables.rows",
    "value": "tables.rows",
}

sys.meta_path.append(FormerPaths())

if not TYPE_CHECKING:  # hidden from type checkers, which would then accept any name

    def __getattr__(name):
        if name in _MODULES:
            return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
        if f"{__name__}.{name}" in PRESENT_PATHS:
            return import_module(f"{__name__}.{name}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
