"""The alternative weights of a DOP grammar."""

from dataclasses import dataclass
from typing import Literal

from ucslint.findings.finding import Finding, Span

__all__ = ["Unloadable", "Weights"]

Obstacle = Literal["packing", "no array", "header", "too short", "too long"]


@dataclass(frozen=True)
class Unloadable:
    """A member of a `.probs.npz` that cannot be loaded. Its header states `length` values."""

    name: str
    obstacle: Obstacle
    length: int = 0


@dataclass(frozen=True)
class Weights:
    """One array of a `.probs.npz`. `dtype` is as NumPy writes it, such as `<f8`.

    `unfit` counts the values that are not finite and positive, and `first_unfit` has the index and
    value of the first. They are looked for in any one-dimensional array of floats.
    """

    name: str
    dtype: str
    shape: tuple[int, ...]
    unfit: int = 0
    first_unfit: tuple[int, float] | None = None

    @property
    def is_float_vector(self) -> bool:
        return len(self.shape) == 1 and self.dtype[1:2] == "f"

    def finding(self, message: str, help: str) -> Finding:
        """An archive has no lines, so the array's name stands as the record."""
        return Finding(message, Span.at(), help=help, record=self.name)
