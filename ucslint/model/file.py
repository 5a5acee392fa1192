"""What every format has: how its text is stored, damage, and what a reader could not read."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ucslint.findings.finding import Finding, Fix, Span
from ucslint.model.formats import OURS, UNKNOWN, names_of

__all__ = [
    "BRACKET_FORMATS",
    "DEPENDENCY_FORMATS",
    "GRAMMAR_FORMATS",
    "TABLE_FORMATS",
    "TEXT_FORMATS",
    "TREE_FORMATS",
    "UNKNOWN_FORMAT",
    "XML_FORMATS",
    "Damage",
    "Flaw",
    "Text",
]

UNKNOWN_FORMAT = UNKNOWN.name
TABLE_FORMATS = names_of("table")
BRACKET_FORMATS = names_of("bracket")
XML_FORMATS = names_of("xml")
TREE_FORMATS = names_of("bracket", "export", "xml")
DEPENDENCY_FORMATS = names_of("dependency")
GRAMMAR_FORMATS = names_of("grammar")
# The formats that are read line by line, so that line ends matter to them.
TEXT_FORMATS = tuple(format.name for format in OURS if format.is_lines)


FlawKind = Literal[
    "columns",
    "dialect",
    "heading",
    "index",
    "malformed",
    "old notation",
    "pairing",
    "stray",
    "syntax",
]


@dataclass(frozen=True)
class Flaw:
    """Something that a reader could not make part of its model, with the reader's diagnosis.

    A rule picks its flaws by `kind`, and gives them a name, a severity and documentation.
    """

    kind: FlawKind
    finding: Finding


@dataclass(frozen=True)
class Damage:
    """Why a file could not be read to its end. A file has at most one."""

    kind: Literal["binary", "conflict", "empty", "limit", "page", "pointer", "replaced", "stream"]
    message: str
    span: Span
    help: str
    voids_findings: bool = False

    @property
    def finding(self) -> Finding:
        return Finding(self.message, self.span, help=self.help)


class Tally(NamedTuple):
    """The number of `lines` with some property, and the place of its first occurrence."""

    lines: int = 0
    line: int = 1
    column: int = 1

    def plus(self, lines: int, line: int, column: int) -> "Tally":
        return Tally(
            self.lines + lines, *((self.line, self.column) if self.lines else (line, column))
        )


NO_LINES = Tally()


@dataclass(frozen=True, kw_only=True)
class Text:
    """How a file that was read whole is stored.

    Each `Tally` has a number of `lines`, and the `line` and `column` of the first. `legacy_lines`
    are not valid in `encoding`, and `windows_lines` are those of them that are not ISO-8859-1
    either. If there are any, `unicode_lines` counts the valid lines with more than ASCII.
    `unended_length` is the length of a last line that has no line end. `has_unread` says that some
    records could not be read. `likely_encoding` is one in which the legacy lines look like words.
    `wrong_declaration` is the encoding that an XML file declares, if its bytes contradict that.
    """

    format: str
    is_on_disk: bool
    has_unread: bool
    compression: str | None
    promised_compression: str | None
    encoding: str
    encoding_origin: Literal["default", "configuration", "mark", "pattern", "declaration"]
    has_mark: bool
    unicode_lines: Tally
    legacy_lines: Tally
    windows_lines: Tally
    lines: int
    crlf_lines: Tally
    cr_lines: Tally
    unended_length: int | None
    trailing_blank: int
    likely_encoding: str | None = None
    wrong_declaration: str | None = None

    @property
    def encoding_is_stated(self) -> bool:
        """Whether the user or the file says what the encoding is. XML always does."""
        if self.format in XML_FORMATS:
            return True
        return self.encoding_origin in ("configuration", "declaration") or self.encoding != "utf-8"

    def missing_newline(self, message: str) -> list[Finding]:
        """A finding at the end of the last line if that has no line end, with its fix."""
        if self.unended_length is None:
            return []
        ending = "\r\n" if self.crlf_lines.lines else "\n"
        fix = Fix("add a final newline", r"(?<![\r\n])\Z", ending, safe=True, first=self.lines)
        span = Span.at(self.lines, self.unended_length + 1)
        return [Finding(message, span, help="end the line with a newline", group="end", fix=fix)]
