from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.trees.compact import CompactIndex
from ucslint.wording import plural

from ._examples import FIRST, SECOND, index


@rule(
    "alpinocompact/unlisted",
    on=CompactIndex,
    severity="warning",
    valid=index(FIRST, SECOND),
    invalid=index(FIRST, at=(1, 1)),
)
def check(corpus: CompactIndex) -> Iterator[Finding]:
    """Each document in the data has an entry.

    Alpino's tools use the index and disco-dop the data, so they would see different corpora.
    """
    if unlisted := corpus.unlisted():
        message = (
            f"the index lacks {plural(len(unlisted), 'document')}, "
            f"the first at line {unlisted[0].line:,} of the data"
        )
        yield Finding(
            message, Span.at(), help="build the index again from the data", group="unlisted"
        )
