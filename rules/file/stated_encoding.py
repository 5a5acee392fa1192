from collections.abc import Iterator

from ucslint import Example, Finding, Span, rule
from ucslint.model.file import Text
from ucslint.wording import plural


@rule(
    "file/stated-encoding",
    on=Text,
    valid=Example("a.tokens", b"M\xf6wen\n", config='encoding = "latin-1"'),
    invalid=Example("a.tokens", b"M\xf6wen\n", config='encoding = "utf-8"', at=(1, 2)),
)
def check(text: Text) -> Iterator[Finding]:
    """The bytes are valid in the encoding that is configured or declared.

    An XML file states its encoding in its declaration, and is UTF-8 without one. Programs stop at
    the first byte that does not fit. Convert the file, or correct the statement.
    """
    odd = text.legacy_lines
    if text.wrong_declaration:
        actual = text.encoding.upper().removesuffix("-LE").removesuffix("-BE")
        yield Finding(
            f"the file declares {text.wrong_declaration}, "
            f"but is in {'another encoding' if odd.lines else actual}",
            Span.at(),
            help="correct the declaration, or convert the file",
            group="declaration",
        )
    elif odd.lines and text.encoding_is_stated:
        # The guess is valid only for UTF-8: a file in another encoding has been converted before
        # its bytes were examined.
        guess = text.likely_encoding if text.encoding == "utf-8" else None
        yield Finding(
            f"the file should be {text.encoding.upper()}, "
            f"but has other bytes on {plural(odd.lines, 'line')}",
            Span.at(odd.line, odd.column, 1),
            help="convert the file, or state the encoding that it is in"
            + (f" ({guess}, perhaps)" if guess else ""),
            group="encoding",
        )
