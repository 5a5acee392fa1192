from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.trees.compact import CompactIndex

from ._examples import FIRST, SECOND, index


@rule(
    "alpinocompact/missing-data",
    on=CompactIndex,
    valid=index(FIRST, SECOND),
    invalid=index(FIRST, SECOND, documents=0, at=(1, 1)),
)
def check(corpus: CompactIndex) -> Iterator[Finding]:
    """An index has its `.data.dz` beside it, under the same stem.

    The index alone holds no sentence. Data without an index is fine.
    """
    if corpus.lacks_data:
        yield Finding(
            "the index has no .data.dz beside it",
            Span.at(),
            help="restore the data, or give both the same stem",
            group="data",
        )
