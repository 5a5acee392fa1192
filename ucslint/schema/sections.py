"""What is learnt, before it is written as TOML."""

from collections.abc import Collection, Container, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

_RARE = 2


class LeftOut(NamedTuple):
    """A label, variable or value that looks like a typo for `meant`. `times` is its count."""

    kind: str
    name: str
    times: int
    meant: str


class Ranked(NamedTuple):
    """A list with the `usual` names first, then the `rare` ones, which the user should check."""

    usual: Sequence[str]
    rare: Sequence[str] = ()


def ranked(counts: Mapping[str, int], left_out: Container[str] = ()) -> Ranked:
    """A list from counts, which come with the commonest first."""
    kept = {name: count for name, count in counts.items() if name not in left_out}
    rare = [name for name, count in kept.items() if count <= _RARE]
    # In a small sample many right labels are rare, so it would tell nothing to set them apart.
    if 50 * sum(map(kept.__getitem__, rare)) > sum(kept.values()):
        return Ranked(list(kept))
    return Ranked([name for name, count in kept.items() if count > _RARE], rare)


@dataclass(frozen=True)
class Section:
    """Settings for some `files`, which must not apply to the `others`.

    They are the options of a `rule`, or else keys of the configuration. `remarks` are comments, by
    key, or under "" for the whole section. `summary` is text for the terminal. A section that
    `is_narrow` says how files are read, and is kept to the folders that need it.
    """

    files: Collection[str]
    others: Collection[str]
    rule: str | None
    settings: Mapping[str, object]
    remarks: Mapping[str, str] = field(default_factory=dict)
    left_out: Sequence[LeftOut] = ()
    summary: str = ""
    is_narrow: bool = False
