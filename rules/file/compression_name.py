from collections.abc import Iterator

from ucslint import Example, Finding, Span, rule
from ucslint.model.file import Text


@rule(
    "file/compression-name",
    on=Text,
    severity="warning",
    valid=Example("a.tokens", "Owls hunt ."),
    invalid=Example("a.tokens.gz", "Owls hunt .", at=(1, 1)),
)
def check(text: Text) -> Iterator[Finding]:
    """The file's name says how it is compressed.

    ucslint looks at the magic bytes, but UCS and disco-dop rely on the suffix, and fail if it is
    wrong. Rename the file, or compress it as its name says.
    """
    if text.is_on_disk and text.compression != text.promised_compression:
        found = f"compressed with {text.compression}" if text.compression else "not compressed"
        promised = text.promised_compression or "no compression"
        message = f"the file is {found}, but its name stands for {promised}"
        cure = f"pack it with {promised}" if text.promised_compression else "unpack it"
        advice = f"rename the file, or {cure}"
        yield Finding(message, Span.at(), help=advice, group="name")
