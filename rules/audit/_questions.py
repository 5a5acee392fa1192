"""What a question of the audit is made of."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

import polars as pl

from ucslint.wording import quote

Kind = Literal["choice", "rule", "structure"]


class Context:
    """Something about a node that tells which value to expect, such as its word.

    The nodes that are alike in the `columns` are counted by their values. `says` starts a sentence
    about those counts, and may have a field for each of the columns: `"the tag {tag} goes with"`.
    """

    def __init__(self, says: str, *columns: str) -> None:
        self.says = says
        self.columns = columns


@dataclass(frozen=True, eq=False)
class Question:
    """Whether a node's value in `column` is the usual one in its `contexts`.

    The question is about the nodes for which `among` holds. Those for which `unless` holds too are
    counted, but never reported. `columns` defines further columns by name. `show` writes a value
    for a message.

    The `kind` says what an exception means:

    - "choice": an annotator chooses the value, such as a tag, and a rare one may be right.
    - "rule": the contexts leave no choice, as a word and its tag do for the lemma.
    - "structure": the value is a fact about other nodes, such as the parent's category.
    """

    column: str
    contexts: tuple[Context, ...]
    _: KW_ONLY
    among: pl.Expr = field(default_factory=lambda: pl.lit(True))
    unless: pl.Expr = field(default_factory=lambda: pl.lit(False))
    columns: Mapping[str, pl.Expr] = field(default_factory=dict)
    show: Callable[[str], str] = quote
    kind: Kind = "choice"

    @property
    def context_columns(self) -> list[str]:
        return list(dict.fromkeys(name for each in self.contexts for name in each.columns))
