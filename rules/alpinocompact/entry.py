from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.trees.compact import CompactIndex
from ucslint.wording import plural, quote

from ._examples import FIRST, SECOND, index


@rule(
    "alpinocompact/entry",
    on=CompactIndex,
    valid=index(FIRST, SECOND),
    invalid=index(FIRST, "2.xml CU BA", at=(2, 10)),
)
def check(corpus: CompactIndex) -> Iterator[Finding]:
    """Each entry's offset and size are those of a document in the data.

    Otherwise Alpino's tools fetch a piece of XML that starts or ends in the wrong place. The index
    is stale: build the corpus again.
    """
    for entry, document in corpus.misfits():
        field, fault = 1, f"has the offset {entry.offset:,}, where no document of its own starts"
        if document is not None:
            field, fault = (
                2,
                f"has the size {entry.size:,}, "
                f"but its document has {plural(document.size, 'byte')}",
            )
        yield Finding(
            f"the entry {quote(entry.name)} {fault}",
            entry.span(field),
            help="build the index again from the data",
            record=entry.name,
        )
