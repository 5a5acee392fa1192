"""What is learnt, before it is written as TOML."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple


class LeftOut(NamedTuple):
    """A label, variable or value that looks like a slip for `meant`. It occurs so many `times`."""

    kind: str
    name: str
    times: int
    meant: str


class Ranked(NamedTuple):
    """A list with the `usual` names first, and then those that are so `rare` as to need a look."""

    usual: Sequence[str]
    rare: Sequence[str] = ()


@dataclass(frozen=True)
class Section:
    """Settings for some `files`, which must not reach the `others`.

    They are the options of a `rule`, or else keys of the configuration. `remarks` are comments, by
    key. `summary` is a sentence for the terminal. A section that `is_narrow` says how files are
    read, and is kept to the folders that need it.
    """

    files: Collection[str]
    others: Collection[str]
    rule: str | None
    settings: Mapping[str, object]
    remarks: Mapping[str, str] = field(default_factory=dict)
    left_out: Sequence[LeftOut] = ()
    summary: str = ""

    @property
    def is_narrow(self) -> bool:
        return self.rule is None
