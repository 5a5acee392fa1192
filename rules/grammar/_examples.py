"""Grammars for the examples of this family."""

from ucslint import Example


def grammar(*rules: str, at: tuple[int, int] | None = None, config: str = "") -> Example:
    """A PLCFRS from rules written with spaces for TABs, beside a lexicon with NP and VP."""
    lines = "\n".join(rules).replace(" ", "→")
    return Example(
        "g.rules", lines, companions={"g.lex": "owls→NP 1\nhunt→VP 1"}, at=at, config=config
    )


SENTENCE = "S NP VP 01 1"
