from collections.abc import Iterator

from ucslint import Finding, Related, rule
from ucslint.model.trees.compact import CompactIndex, IndexEntry
from ucslint.wording import quote

from ._examples import FIRST, SECOND, index


@rule(
    "alpinocompact/repeated-name",
    on=CompactIndex,
    valid=index(FIRST, SECOND),
    invalid=index(FIRST, "1.xml CU CU", at=(2, 1)),
)
def check(corpus: CompactIndex) -> Iterator[Finding]:
    """No two entries have the same name.

    Documents are fetched by name, so one of the two can never be reached.
    """
    first: dict[str, IndexEntry] = {}
    for entry in corpus.entries:
        if (twin := first.setdefault(entry.name, entry)) is not entry:
            related = (Related(twin.span(0), "first listed here"),)
            yield Finding(
                f"the entry {quote(entry.name)} is listed twice",
                entry.span(0),
                help="rename or remove one",
                related=related,
                record=entry.name,
            )
