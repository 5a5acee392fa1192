import re
from collections.abc import Iterator
from itertools import pairwise

from ucslint import Convention, Example, Fault, Finding, Related, rule
from ucslint.model.ids import repeats
from ucslint.model.trees.brackets import TreeIds, TreeTexts
from ucslint.wording import quote

_NUMBER = re.compile(rb"[0-9]{1,18}")
_CURE = "a search result then does not say which tree it is from: renumber the trees"
_RESTARTED = Convention("the ids start again", _CURE, severity="warning", found_in="any")
_SHARED = Fault("trees share their ids", _CURE)
_TWO = "( (S (N Owls) (V hunt)) (ID A,.1))\n\n( (S (N Mice) (V hide)) (ID A,.{}))"


def _ids_of(trees: TreeTexts) -> TreeIds | None:
    return None if trees.are_hits else trees.ids()


@rule(
    "bracket/repeated-id",
    on=TreeTexts,
    formats=["bracket"],
    gather=_ids_of,
    valid=Example("a.psd", _TWO.format(2)),
    invalid=Example("a.psd", _TWO.format(1), at=(3, 29)),
)
def check(stretches: list[TreeIds]) -> Iterator[Finding]:
    """No two trees of a file have the same `(ID ...)`.

    Search results, corrections and citations name a tree by its id. A repeat comes from a tree that
    was split in two, or pasted twice. In CorpusSearch's output, hits may share an id. Ids that
    start again with other trees, as where files were joined, are one warning.
    """
    ids = [id for each in stretches for id in each.ids]
    if len(set(ids)) == len(ids):
        return
    found = sorted(
        (each.span(n), id, each.checksums[n]) for each in stretches for n, id in enumerate(each.ids)
    )
    ids = [id for _, id, _ in found]
    for later, earlier, started_again in repeats(ids, [each[2] for each in found]):
        is_earlier_odd = _is_in_sequence(ids, later) and not _is_in_sequence(ids, earlier)
        odd, twin = (earlier, later) if is_earlier_odd else (later, earlier)
        yield Finding(
            f"the id {quote(ids[later].decode())} is used twice",
            found[odd][0],
            help="give this tree an id of its own, or remove it if it is a copy",
            related=(Related(found[twin][0], "also used here"),),
            record=ids[later].decode(),
            group=_SHARED.what,
            habit=_RESTARTED if started_again else _SHARED,
        )


def _is_in_sequence(ids: list[bytes], index: int) -> bool:
    """Whether this id is numbered consecutively with the one before or after it."""
    numbers = [list(map(int, _NUMBER.findall(id))) for id in ids[max(index - 1, 0) : index + 2]]
    return any(a + 1 == b for pair in pairwise(numbers) for a, b in zip(*pair, strict=False))
