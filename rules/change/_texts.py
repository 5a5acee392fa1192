"""The earlier state in the examples of this family, and the end of its help."""

from ucslint import Example

_WORDS = ("Owls", "Bats", "Moths", "Voles", "Foxes", "Toads")
TREES = "\n".join(f"(S (NP-SBJ (NNS {word})) (VP-PRD (VBP hunt)))" for word in _WORDS)


def changed(content: str, at: tuple[int, int] | None = None, name: str = "a.mrg") -> Example:
    return Example(name, content, before=TREES, at=at)


def if_meant(rule: str) -> str:
    """The end of each help: how to get a change past the gate."""
    return f"if it is meant, run once with --ignore {rule} (in pre-commit: SKIP=ucslint-changes)"
