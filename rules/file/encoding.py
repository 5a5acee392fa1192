from collections.abc import Iterator

from ucslint import Example, Finding, Span, rule
from ucslint.model.file import TABLE_FORMATS, TEXT_FORMATS, Text
from ucslint.wording import plural


@rule(
    "file/encoding",
    on=Text,
    severity="warning",
    formats=TEXT_FORMATS,
    valid=Example("a.tokens", "Möwen fliegen ."),
    invalid=Example("a.tokens", b"M\xf6wen fliegen .\n", at=(1, 2)),
)
def check(text: Text) -> Iterator[Finding]:
    """The file is UTF-8, or its encoding is configured.

    disco-dop reads UTF-8 unless told otherwise. UCS allows ISO-8859-1 too, but not the further
    characters of Windows-1252, and neither reads UTF-16. Convert the file, or state its `encoding`
    in the configuration. Bytes that are not UTF-8 are read as Windows-1252, so that the other
    checks can go on. The encoding that the message names is a guess from the letters: look at the
    text before converting.
    """
    advice = "convert it to UTF-8, or set `encoding` in the configuration"
    if text.encoding_origin in ("mark", "pattern") and text.encoding != "utf-8":
        message = f"the file is {text.encoding.upper()[:6]}, not UTF-8"
        yield Finding(message, Span.at(), help=advice, group="encoding")
    elif not text.encoding_is_stated and not text.unicode_lines.lines:
        odd = text.windows_lines if text.format in TABLE_FORMATS else text.legacy_lines
        if odd.lines:
            guess = text.likely_encoding
            if guess == "Latin-1":
                guess = "Windows-1252" if text.windows_lines.lines else "Latin-1 (ISO-8859-1)"
                guess += " or another encoding of the Latin script"
            elif guess:
                advice = f'convert it to UTF-8, or set `encoding = "{guess}"` in the configuration'
            looks = f"; it looks like {guess}" if guess else ""
            message = f"the file is not UTF-8{looks} ({plural(odd.lines, 'line')})"
            yield Finding(message, Span.at(odd.line, odd.column, 1), help=advice, group="encoding")
