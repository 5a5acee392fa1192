"""An exact edit that is probably right, and that a person must approve."""

from typing import TYPE_CHECKING, NamedTuple, Self

if TYPE_CHECKING:
    from ucslint.findings.finding import Span


class Edit(NamedTuple):
    """Put `text` in the place of a stretch of the file, which is counted as a `Span` is.

    An empty stretch inserts the text, and an empty text deletes the stretch.
    """

    line: int
    column: int
    end_line: int
    end_column: int
    text: str


class Suggestion(NamedTuple):
    """Edits in the finding's own file that are made together. They may not overlap.

    `title` says what they do, as an order in lower case: "tag it CCONJ".
    """

    title: str
    edits: tuple[Edit, ...]

    @classmethod
    def replacing(cls, span: "Span", text: str, title: str) -> Self:
        """A suggestion of one edit."""
        return cls(title, (Edit(*span, text),))
