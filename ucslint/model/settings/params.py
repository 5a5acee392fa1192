"""Parser parameters, as far as they can be known without running them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from ucslint.findings.finding import Span

__all__ = ["Computed", "Parameters", "Section", "SetItems", "Setting", "Value"]

_NESTED = ("traincorpus", "testcorpus", "binarization", "postagging", "relationalrealizational")


class Computed(Enum):
    """Stands for what only running the file would give."""

    VALUE = "an expression"
    FUNCTION = "a function"


class SetItems(list["Value"]):
    """The values of a set literal, for the rules that must tell it from a list or tuple."""


class Value(NamedTuple):
    """`data` is a constant, a `Section`, a list of values for a sequence or set, or `Computed`."""

    data: object
    span: Span

    @property
    def is_known(self) -> bool:
        return self.data is not Computed.VALUE


class Setting(NamedTuple):
    """`span` is the place of the key."""

    key: str
    span: Span
    value: Value


@dataclass(frozen=True)
class Section:
    """A dictionary. If it `is_open`, it also takes keys from an expression, so any may be set."""

    settings: Mapping[str, Setting]
    span: Span
    is_open: bool

    def literal(self, key: str, default: object = None) -> object:
        """The data of a key's value, or its default."""
        if key in self.settings:
            return self.settings[key].value.data
        return Computed.VALUE if self.is_open else default


@dataclass(frozen=True)
class Parameters:
    """`open_comment` is the last line, if that ends in a comment without a newline.

    `unquoted` are the values, as written, that are Python names which the parser does not have.
    """

    top: Section
    open_comment: Span | None
    unquoted: Sequence[Value] = ()

    def stages(self) -> list[Section | None]:
        """The stages in order; None for one that is computed."""
        stages = self.top.literal("stages")
        items = stages if isinstance(stages, list) else []
        return [item.data if isinstance(item.data, Section) else None for item in items]

    def sections(self) -> Iterator[tuple[str, Section]]:
        """Each dictionary with its kind: "top level", "stage", or the key that holds it."""
        yield "top level", self.top
        yield from (("stage", stage) for stage in self.stages() if stage is not None)
        for key in _NESTED:
            if isinstance(section := self.top.literal(key), Section):
                yield key, section
