"""The Lark grammar, which defines what a tree is. The faster readers must agree with it."""

from functools import cache
from pathlib import Path

from lark import Lark
from lark.exceptions import UnexpectedInput, UnexpectedToken


@cache
def parser() -> Lark:
    grammar = Path(__file__).parent.with_name("trees.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start=["bracket", "discbracket"])


def refusal(text: str, indexed: bool) -> int:
    """The offset at which a text stops being bracketed trees; its length if it ends too soon."""
    try:
        parser().parse(text, start="discbracket" if indexed else "bracket")
    except UnexpectedInput as error:
        at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
        return len(text) if at_end else error.pos_in_stream or 0
    raise ValueError("the grammar accepts a tree that the scanner refuses")
