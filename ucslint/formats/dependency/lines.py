"""The lines of CoNLL-X and CoNLL-U. Broken and joined ones are read as they were meant."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ucslint.formats.dependency import plus
from ucslint.formats.dependency.paragraphs import Paragraph
from ucslint.formats.fields import FIELD
from ucslint.formats.sniff.columns import declared_columns, is_blind
from ucslint.model.dependencies.conll import ColumnLayout, Comment, OddLine, Row
from ucslint.model.dependencies.dependency import Column

ID = re.compile(r"[0-9]{1,9}(?:[-.][0-9]{1,9})?")
_HEAD = re.compile(r"[0-9]+|_")
_REST_OF_ROW = re.compile(r" *\t")
_BLIND = 6
_MOST_PARTS = 20
# Twice as quick as the constructor of a named tuple, and called for each line.
_new = tuple.__new__
_COMPULSORY = re.compile(r"# (sent_id|text) = ")


def layout_of(sample: Sequence[str], format: str) -> ColumnLayout:
    declared = declared_columns("\n".join(sample)) if format == "conllu" else ()
    if declared and not plus.is_standard(declared):
        lines = [line for line in sample if line and line[0] != "#"]
        return _usual_layout(lines, (len(declared),))._replace(declared=declared)
    lines = [line for line in sample if line[:1].isdigit()]
    layout = _usual_layout(lines, (10,) if format == "conllu" else (8, 10))
    if format == "conll" and layout.width == _BLIND:
        rows = [_split(line.removesuffix("\t"), layout) for line in lines]
        if is_blind([row for row in rows if len(row) == _BLIND]):
            return layout._replace(allowed=(_BLIND,))
    return layout


def _usual_layout(lines: Sequence[str], allowed: tuple[int, ...]) -> ColumnLayout:
    """The number of columns and the separator that most of the lines have."""

    def usual(widths: Iterable[int]) -> int:
        counts = Counter(widths)
        return max(counts, key=lambda width: (counts[width], width in allowed), default=allowed[-1])

    tabbed = [line.removesuffix("\t") for line in lines]
    layout = ColumnLayout(usual([line.count("\t") + 1 for line in tabbed]), "tabs", allowed)
    if allowed == (1,):  # a single column has no separator
        return layout
    if layout.width == 1 or (lines and " " in lines[0]):
        blanks = usual(len(FIELD.findall(line)) for line in lines)
        padded = sum("\t\t" in line + "\t" or "  " in line for line in tabbed)
        if layout.width == 1 and blanks > 1:
            layout = ColumnLayout(blanks, "spaces", allowed)
        elif blanks in allowed and (layout.width not in allowed or 2 * padded > len(lines)):
            layout = ColumnLayout(blanks, "mixed", allowed)
    return layout


def _split(text: str, layout: ColumnLayout) -> list[str]:
    return text.split("\t") if layout.separator == "tabs" else FIELD.findall(text)


def parts_of_row(lines: Sequence[str], layout: ColumnLayout) -> int:
    """How many of these lines make one row, whose fields hold line breaks. 0 if they do not."""
    tabs = lines[0].count("\t")
    missing = layout.right_widths[-1] - 1 - tabs
    if not tabs or missing <= 0 or not ID.fullmatch(lines[0].partition("\t")[0]):
        return 0
    for count, line in enumerate(lines[1:_MOST_PARTS], 2):
        missing -= line.count("\t")
        if missing < 0 or line.startswith("#") or ID.fullmatch(line.partition("\t")[0]):
            break
        if not missing:
            return count if line.strip() else 0
    return 0


def with_whole_rows(paragraphs: Iterable[Paragraph], layout: ColumnLayout) -> Iterator[Paragraph]:
    """Join the paragraphs that are parted only by blank lines within a field."""
    held: Paragraph | None = None
    for paragraph in paragraphs:
        if held and held.lines and _REST_OF_ROW.match(paragraph.lines[0]):
            line, lines, blanks = held
            if parts_of_row([lines[-1], *blanks, *paragraph.lines[:_MOST_PARTS]], layout):
                lines += (*blanks, *paragraph.lines)
                held = Paragraph(line, lines, paragraph.blanks)
                continue
        if held:
            yield held
        held = paragraph
    if held:
        yield held


class Lines:
    """The comments and rows of a paragraph, and the lines that are odd."""

    def __init__(self, paragraph: Paragraph, layout: ColumnLayout) -> None:
        self.comments: list[Comment] = []
        self.rows: list[Row] = []
        self.odd: list[OddLine] = []
        self._layout = layout
        self._width = width = layout.right_widths[-1]
        self._first, self._texts, _ = paragraph
        plain = width if layout.separator == "tabs" else 0
        add = self.rows.append
        self._last_taken = 0
        for line, text in enumerate(self._texts, self._first):
            fields = text.split("\t")
            if line <= self._last_taken:
                continue
            if len(fields) == plain and all(fields) and text[0] != "#":
                add(_new(Row, (line, text, fields, True, (), ())))
            elif self._take_broken(line, text):
                continue
            elif text[0] != "#" or self._has_lost_id(line, fields):
                self._odd_row(line, text)
            elif layout.declared and self._starts_with_word(fields):
                add(Row(line, text, fields))
            else:
                self._comment(line, text)
        if layout.declared:
            self.rows = plus.in_standard_order(self.rows, layout.declared)

    @property
    def _starts_with_id(self) -> bool:
        declared = self._layout.declared
        return not declared or plus.positions_of(declared)[Column.ID] == 0

    def _starts_with_word(self, fields: list[str]) -> bool:
        """Whether a line that starts with # is a token, in a file whose first column is no id."""
        is_full = len(fields) == self._width and all(fields)
        return is_full and not self._starts_with_id and " " not in fields[0]

    def _has_lost_id(self, line: int, fields: list[str]) -> bool:
        """Whether this is no comment with TABs, but a word that begins with # and lacks its id."""
        if len(fields) != self._width - 1 or len(fields) < 2 or fields[0][1:2] == " ":
            return False
        following = self._after(line)
        is_token_missing = not self._may_follow(following.partition("\t")[0])
        return self._starts_with_id and is_token_missing and not following.startswith("#")

    def _after(self, line: int) -> str:
        index = line + 1 - self._first
        return self._texts[index] if index < len(self._texts) else ""

    def _take_broken(self, line: int, text: str) -> bool:
        """Read a line together with the next ones if they are parts of it, and say if they are."""
        rest, parts = self._after(line), 2
        if text[0] == "#":
            if not rest or rest[0] in "#<" or "\t" in rest or self._starts_row(line + 1, rest):
                return False
            # Its key and value are those of both lines, and its place is the first.
            self.comments.append(_comment(line, text + rest)._replace(text=text))
            first = []
        else:
            index = line - self._first
            if more := parts_of_row(self._texts[index : index + _MOST_PARTS], self._layout):
                rest, parts = "".join(self._texts[index + 1 : index + more]), more
            fields, first = _split(text + rest, self._layout), _split(text, self._layout)
            is_full = len(first) == self._width and bool(first[-1])
            if not rest or is_full or len(fields) != self._width or not ID.fullmatch(fields[0]):
                return False
            # A number on a line of its own does not start a row that has its whole id.
            if len(first) == 1 and rest[0].isdigit() and not self._may_follow(fields[0]):
                return False
            self.rows.append(Row(line, text, fields, False))
        self.odd.append(OddLine(line, text, first, self._layout, is_broken=True, lines=parts))
        self._last_taken = line + parts - 1
        return True

    def _starts_row(self, line: int, text: str) -> bool:
        if self._layout.separator != "tabs" or len(FIELD.findall(text)) == self._width:
            return text[0].isdigit()
        return text in ("1", "1-", "1-2", "1-3") and not self._after(line).startswith("1\t")

    def _next_word(self) -> str:
        last = self.rows[-1].id if self.rows else "0"
        if not ID.fullmatch(last):
            return ""
        return last.partition("-")[0] if "-" in last else str(int(last.partition(".")[0]) + 1)

    def _may_follow(self, id: str) -> bool:
        return "." in id or id.partition("-")[0] == self._next_word()

    def _comment(self, line: int, text: str) -> None:
        joint = None
        if text.count("\t") == self._width - 1 > 0 and not self.rows and self._starts_with_id:
            # Unless this is a token that is commented out, the sentence lacks its first row.
            id = re.search(r"1(?:-[0-9])?\Z", start := text.partition("\t")[0])
            if id and id.start() > 2 and not self._after(line).startswith(("#", f"{id[0]}\t")):
                is_range = "-" in id[0] and self._after(line).startswith("1\t")
                if is_range or not self._after(line).startswith("1"):
                    joint = id.start() if is_range else len(start) - 1
                    self.rows.append(Row(line, text, text[joint:].split("\t"), False))
        elif (second := _COMPULSORY.search(text, 3)) and self._lacks(second[0]):
            joint = second.start()
        self.comments.append(_comment(line, text[:joint]))
        if joint is not None:
            self.odd.append(OddLine(line, text, (), self._layout, joint=joint + 1))
            if text[joint] == "#":
                self.comments.append(_comment(line, text[joint:]))

    def _lacks(self, start: str) -> bool:
        """Whether no comment starts so. Only the first lines are searched, to bound the time."""
        return not any(text.startswith(start) for text in self._texts[:50])

    def _odd_row(self, line: int, text: str) -> None:
        fields, width = _split(text, self._layout) or [text], self._width
        odd = OddLine(line, text, fields, self._layout)
        if len(fields) < 3 and not ID.fullmatch(fields[0].partition(" ")[0]):
            odd = odd._replace(fields=())
            if self._extend_text(odd):
                return
        elif len(fields) == 2 * width - 1 and (id := self._second_id(fields)):
            rest = fields[width - 1].removesuffix(id)
            first = [*fields[: width - 1], rest]
            self.rows += (Row(line, text, each, False) for each in (first, [id, *fields[width:]]))
            odd = odd._replace(joint=len("\t".join(first)) + 1)
        else:
            fields = fields[:-1] if odd.is_padded else fields
            is_read = len(fields) in self._layout.right_widths and "" not in fields
            if self._is_plain_conllu(fields):
                is_read = True
            elif is_read:
                fields = [*fields, *["_"] * (width - len(fields))]
            elif len(fields) != width:
                fields = [fields[0].partition(" ")[0], *["_"] * (width - 1)]
            self.rows.append(Row(line, text, fields, is_read))
        self.odd.append(odd)

    def _extend_text(self, odd: OddLine) -> bool:
        """Add a line that is no token to those right before it, as in a licence or a log."""
        last = self.odd[-1] if self.odd else None
        if not last or last.line + last.lines != odd.line or last.is_broken or last.joint:
            return False
        if last.fields or last.is_markup or odd.is_markup:
            return False
        self.odd[-1] = last._replace(lines=last.lines + 1)
        return True

    def _is_plain_conllu(self, fields: list[str]) -> bool:
        """Whether the file has the ten usual columns, under a declaration that is out of date."""
        if not self._layout.declared or not len(fields) == self._layout.width == len(Column):
            return False
        return all(fields) and bool(
            ID.fullmatch(fields[0]) and _HEAD.fullmatch(fields[Column.HEAD])
        )

    def _second_id(self, fields: list[str]) -> str | None:
        """The id that is joined to the last column, which may itself end in digits."""
        if not ID.fullmatch(fields[0]):
            return None
        number = int(re.split("[-.]", fields[0])[0])
        ids = rf"(?:(?:{number + 1}|{number})(?:[-.][0-9]+)?|1(?:-[0-9])?)\Z"
        id = re.search(ids, fields[self._width - 1][-20:])
        return id[0] if id else None


def _comment(line: int, text: str) -> Comment:
    key, sign, value = text[1:].partition("=")
    return _new(Comment, (line, text, key.strip() if sign else "", value.strip()))
