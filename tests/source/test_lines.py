"""Finding lines again by their numbers."""

import random

import pytest

from ucslint.engine.target import Target


@pytest.mark.parametrize("block_size", [None, 1, 5_000])
def test_the_lines_are_those_of_a_split(block_size):
    rng = random.Random(7)
    lines = ["é" * rng.choice([0, 0, 1, 30, 5_000]) for _ in range(400)] + ["end"]
    source = Target.of_bytes("a", "\n".join(lines).encode()).source(None, block_size)
    for count in (1, 5, 100, len(lines)):
        numbers = rng.sample(range(1, len(lines) + 1), count)
        expected = [(number, lines[number - 1]) for number in sorted(numbers)]
        assert list(source.lines([*numbers, len(lines) + 1])) == expected
