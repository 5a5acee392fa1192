"""A sentence as running text, with the words of the marked node told apart."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice

from ucslint.report.focus import ELLIPSIS, shortened
from ucslint.report.outline import Hierarchy

_LONGEST_WORD = 40
_MOST_STRETCHES = 9
_SAMPLE = 200


def stretches(outline: Hierarchy, *, whole_node: bool, most: int) -> list[tuple[str, bool]]:
    """Stretches of text, and whether each is marked.

    A stretch of more than `most` words keeps those next to the mark. `whole_node` marks the words
    below the node too.
    """
    runs = list(islice(_runs(outline, whole_node), _MOST_STRETCHES + 1))
    is_cut = len(runs) > _MOST_STRETCHES
    found = []
    for index, (run, is_marked) in enumerate(runs[: _MOST_STRETCHES - is_cut]):
        if len(run) > most + 1:
            is_first, is_last = index == 0, index == len(runs) - 1
            start = most // 2 if is_marked or is_first == is_last else most * is_last
            head, tail = (
                slice(run.start, run.start + start),
                slice(run.stop - most + start, run.stop),
            )
            forms = [*outline.forms[head], ELLIPSIS, *outline.forms[tail]]
        else:
            forms = outline.forms[run.start : run.stop]
        found.append((" ".join(map(_shown, forms)), is_marked))
    return found + [(ELLIPSIS, False)] * is_cut


def _runs(outline: Hierarchy, whole_node: bool) -> Iterator[tuple[range, bool]]:
    """All forms as ranges that are marked and unmarked in turn."""
    node, marked = outline.marked, range(0)
    runs = [] if node is None else outline.runs(node, own_only=not whole_node)
    for run in filter(None, map(outline.form_range, runs)):
        if run.start == marked.stop:
            marked = range(marked.start, run.stop)
            continue
        if marked:
            yield marked, True
        yield range(marked.stop, run.start), False
        marked = run
    if marked:
        yield marked, True
    if rest := range(marked.stop, len(outline.forms)):
        yield rest, False


@lru_cache(1 << 14)
def _shown(form: str) -> str:
    return shortened(form, _LONGEST_WORD)


def is_right_to_left(texts: Sequence[str]) -> bool:
    """Whether more of the texts start in a script such as Arabic or Hebrew than in another."""
    kinds = [unicodedata.bidirectional(text[0]) for text in texts[:_SAMPLE] if text]
    return kinds.count("R") + kinds.count("AL") > kinds.count("L")
