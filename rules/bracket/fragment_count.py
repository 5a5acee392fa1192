import re
from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.trees.brackets import FragmentCounts
from ucslint.wording import quote

_NUMBER = rb"[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?"
_COUNT = re.compile(rb" *(?:%s|[0-9]+/0*[1-9][0-9]*|\[[0-9]+(?:, ?[0-9]+)*\]) *" % _NUMBER)


@rule(
    "bracket/fragment-count",
    on=FragmentCounts,
    formats=["bracket-fragments", "discbracket-fragments"],
    valid=Example("a.fragments", "(NP (DT the) (NN ))→12"),
    invalid=Example("a.fragments", "(NP (DT the) (NN ))→twelve", at=(1, 21)),
)
def check(column: FragmentCounts) -> Iterator[Finding]:
    """After a fragment and a TAB comes a count, a fraction or a list of indices.

    These are what `discodop fragments` writes: `12`, `12/5286` or `[0, 48, 49]`. The column may be
    left out. Anything else cannot serve as the fragment's weight.
    """
    for index, count in enumerate(column.counts):
        if not _COUNT.fullmatch(count):
            yield Finding(
                f"{quote(count.decode())} is not a count, a fraction or a list of indices",
                column.span(index),
                help="after the TAB, write 12, 12/5286 or [0, 48]",
            )
