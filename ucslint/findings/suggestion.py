"""An exact edit that is probably right, and that a person must approve."""

from typing import TYPE_CHECKING, NamedTuple, Self

if TYPE_CHECKING:
    from ucslint.findings.finding import Span


class Edit(NamedTuple):
    """Replace a stretch of the file by `text`. Lines and columns are counted as in a `Span`.

    An empty stretch inserts the text, and an empty text deletes the stretch.
    """

    line: int
    column: int
    end_line: int
    end_column: int
    text: str


class Suggestion(NamedTuple):
    """Edits in the finding's own file that are made together. They may not overlap.

    `title` says what they do, as an imperative in lower case: "tag it CCONJ".
    """

    title: str
    edits: tuple[Edit, ...]

    @classmethod
    def replacing(cls, span: "Span", text: str, title: str) -> Self:
        """A suggestion of one edit."""
        return cls(title, (Edit(*span, text),))
