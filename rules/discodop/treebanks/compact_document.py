import re
from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.trees.compact import StoredDocument

from ...alpinocompact._examples import data

_DECLARATION = re.compile(rb"""<\?xml version=["']1\.0["'] encoding=["']UTF-8["']""", re.I)


@rule(
    "discodop/compact-document",
    on=StoredDocument,
    severity="warning",
    valid=data("UTF-8"),
    invalid=data("ISO-8859-1", at=(1, 1)),
)
def check(document: StoredDocument) -> Iterator[Finding]:
    """Each document of a compact corpus is framed as disco-dop expects.

    It finds them by a declaration of XML 1.0 in UTF-8, and by `</alpino_ds>` and a newline, and
    silently skips all others. It also needs a `sentid` on each `<sentence>`.
    """
    if not _DECLARATION.match(document.data):
        fault, cure = "is not declared as XML 1.0 in UTF-8", "convert it to UTF-8, and declare that"
    elif b"</alpino_ds>\n" not in document.data:
        fault, cure = "does not end in </alpino_ds> and a newline", "add them at its end"
    elif b"<sentence" in document.data and b"sentid=" not in document.data:
        fault, cure = "has no sentid on its <sentence>", 'add sentid="..."'
    else:
        return
    yield Finding(
        f"disco-dop cannot read a document that {fault}",
        Span.at(document.line),
        help=f"{cure}; then build the corpus again",
        record=document.entry,
        group="unread",
    )
