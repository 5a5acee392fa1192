"""The lines of an export file that stand outside its sentences."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ucslint.findings.conventions import Convention
from ucslint.findings.finding import Finding, Related, Span
from ucslint.formats.fields import FIELD, span_of
from ucslint.model.file import Flaw
from ucslint.model.trees.export import ExportTable, ExportVersion
from ucslint.wording import plural

_JOINED_BOS = re.compile(r"(?<=\S)#BOS\s")
_REMARKS = Convention(
    "lines that start with # stand between the sentences",
    "disco-dop passes over them, but the format's comments start with %%",
)


def _is_remark(fields: Sequence[str]) -> bool:
    """Whether a line is a comment after `#`, and not the start or end of a sentence behind one."""
    is_comment = fields[0] == "#" or fields[0].startswith("##")
    return is_comment and not re.match(r"[# ]*[BE]OS [0-9]", " ".join(fields[:3]))


class OutsideLines:
    """Reads `#FORMAT` and the tables, and hands over all else as flaws.

    A sound `#FORMAT` is kept in `version`, to be compared with the sentences.
    """

    def __init__(self) -> None:
        self.version: ExportVersion | None = None
        self.tables: dict[str, frozenset[str]] = {}
        self._table: tuple[str, Span] | None = None
        self._entries: list[str] = []
        self._unnumbered: list[Span] = []
        self._strays: list[Span] = []
        self._are_remarks = True
        self._joined: Span | None = None

    def read(self, lines: Sequence[str], first: int) -> Iterator[object]:
        for line, text in enumerate(lines, first):
            if bos := _JOINED_BOS.search(text):
                self._joined, text = Span.at(line, bos.start() + 1, 4), text[: bos.start()]
            text = text.partition("%%")[0]
            fields = FIELD.findall(text)
            if not fields:
                continue
            span, name = span_of(line, text, 0), "".join(fields[1:2])
            if fields[0] == "#EOS":
                yield self._unopened(name, span)
            elif fields[0] == "#EOT":
                yield self._close(name, span)
            elif fields[0] == "#BOT":
                yield from self._flush()
                self._table = name, span
            elif fields[0] == "#FORMAT":
                yield from self._flush()
                version = ExportVersion(" ".join(fields[1:]), None, span_of(line, text, 1))
                if version.version in ("3", "4"):
                    self.version = version
                else:
                    yield version
            elif self._table is None:
                self._strays.append(Span.at(line, span.column, len(text.strip(" \t"))))
                self._are_remarks &= _is_remark(fields)
            elif re.fullmatch("-?[0-9]+", fields[0]):
                self._entries.append(name)
            else:
                self._entries += fields[:2]
                self._unnumbered.append(span)
        yield from self._flush()

    def _close(self, name: str, span: Span) -> ExportTable:
        if self._table is None:
            table = ExportTable(None, (name, self._strays[0] if self._strays else span))
            self._strays = []
        else:
            table = ExportTable(self._table, (name, span), self._unnumbered)
            if name == self._table[0] and self._entries:
                self.tables[name] = frozenset(self._entries)
        self._table, self._entries, self._unnumbered = None, [], []
        return table

    def _unopened(self, id: str, span: Span) -> Flaw:
        strays, self._strays = self._strays, []
        finding = Finding(
            "this sentence has #EOS but no #BOS",
            strays[0] if strays else span,
            help=f"start it with a line `#BOS {id[:40]}`",
            related=(Related(span, "it ends here"),) if strays else (),
            record=id,
        )
        if self._joined and self._joined.line + 1 == finding.span.line:
            finding = replace(
                finding,
                message="#BOS is joined to the line before it, so its sentence is not read",
                span=self._joined,
                help="start a new line with it",
                anchor=finding.span.line,
            )
        return Flaw("pairing", finding)

    def _flush(self) -> Iterator[object]:
        if self._table is not None:
            yield ExportTable(self._table, None, self._unnumbered)
        if self._strays:
            finding = Finding(
                f"text outside any sentence ({plural(len(self._strays), 'line')})",
                self._strays[0],
                help="move it between #BOS and #EOS, or start it with %%",
                habit=_REMARKS if self._are_remarks else None,
            )
            yield Flaw("stray", finding)
        self._table, self._entries, self._unnumbered = None, [], []
        self._strays, self._are_remarks = [], True
