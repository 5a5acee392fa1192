"""Sentences for the examples of this family."""

from ucslint import Example


def sentence(
    *rows: str, before: str = "", after: str = "#EOS 1", at: tuple[int, int] | None = None
) -> Example:
    """Sentence 1 of an export file, from rows that are written with spaces for TABs."""
    lines = [
        *before.splitlines(),
        "#BOS 1",
        *(row.replace(" ", "→") for row in rows),
        *after.splitlines(),
    ]
    return Example("a.export", "\n".join(lines), at=at)


OWLS = "Owls NNS -- SB 500"
HUNT = "hunt VBP -- HD 500"
CLAUSE = "#500 S -- -- 0"
VALID = sentence(OWLS, HUNT, CLAUSE)
