from collections.abc import Iterator
from dataclasses import replace

from ucslint import Example, Finding, Fix, Span, rule
from ucslint.model.file import BRACKET_FORMATS, TEXT_FORMATS, Text
from ucslint.wording import listing, plural

_FIX = Fix("end each line with LF", r"\r+\n?\Z", "\n", safe=True)
_LONE_CR_ADVICE = (
    "remove the CR on line {} if it stands inside a record, and save with Unix line ends"
)


@rule(
    "file/line-ends",
    on=Text,
    severity="warning",
    formats=TEXT_FORMATS,
    note_in=(*BRACKET_FORMATS, "export", "headrules", "evalparam", "params"),
    valid=Example("a.tokens", b"Owls hunt .\n"),
    invalid=Example("a.tokens", b"Owls hunt .\nMoths hide .\r\n", at=(2, 1)),
)
def check(text: Text) -> Iterator[Finding]:
    """Lines end in LF, not in CRLF or CR.

    A program that splits at LF keeps the CR as part of the last field, and disco-dop refuses such
    a grammar. Where the format's main program copes, this is only a note. `--fix` converts them.
    A lone CR among other line ends may be part of a record, so that needs `--unsafe-fixes`.
    """
    kinds = {
        name: tally
        for name, tally in (("CRLF", text.crlf_lines), ("CR", text.cr_lines))
        if tally.lines
    }
    if kinds:
        count = sum(tally.lines for tally in kinds.values())
        ended = text.lines - (text.unended_length is not None)
        share = plural(count, "line") if count == ended else f"{count:,} of {plural(ended, 'line')}"
        # A CR among other line ends, or the only CR in a file, may be meant as part of a record.
        is_doubtful = 0 < text.cr_lines.lines < max(ended, min(text.lines, 2))
        yield Finding(
            f"the file has {listing(kinds)} line ends ({share})",
            Span.at(min(tally.line for tally in kinds.values())),
            help=_LONE_CR_ADVICE.format(text.cr_lines.line)
            if is_doubtful
            else "save it with Unix line ends",
            group="line ends",
            fix=replace(_FIX, safe=False) if is_doubtful else _FIX,
        )
