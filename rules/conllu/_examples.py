"""Sentences for the examples of this family and of those for Universal Dependencies."""

from ucslint import Example

HEADER = "# sent_id = 1\n# text = Owls hunt"
OWLS = "1 Owls owl NOUN _ _ 2 nsubj _ _"
HUNT = "2 hunt hunt VERB _ _ 0 root _ _"


def conllu(*lines: str, at: tuple[int, int] | None = None) -> Example:
    """A file of one or more sentences. In a row, a space stands for a TAB and `~` for a space."""
    rows = (text if text[:1] == "#" else text.replace(" ", "→").replace("~", " ") for text in lines)
    return Example("a.conllu", "\n".join(rows) + "\n\n", at=at)


VALID = conllu(HEADER, OWLS, HUNT)


def sentence_of(*rows: str, at: tuple[int, int] | None = None) -> Example:
    """A file of one sentence, whose two lines of comments are made from its words."""
    text = " ".join(row.split()[1] for row in rows if row.split()[0].isdigit())
    return conllu("# sent_id = 1", f"# text = {text.replace('~', ' ')}", *rows, at=at)
