"""A sentence as running text, with the words of the marked node told apart."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

from ucslint.report.focus import ELLIPSIS, shortened
from ucslint.report.outline import Hierarchy

_LONGEST_WORD = 40
_MOST_STRETCHES = 9


def stretches(outline: Hierarchy, *, whole_node: bool, most: int) -> list[tuple[str, bool]]:
    """Stretches of text, and whether each is marked.

    A stretch of more than `most` words keeps those next to the mark. `whole_node` marks the words
    below the node too.
    """
    marked = outline.marked
    nodes = set(() if marked is None else outline.under(marked) if whole_node else [marked])
    words = (word for word in outline.words if word.text is not None)
    runs = [
        ([word.form or "..." for word in run], is_marked)
        for is_marked, run in groupby(words, lambda word: word.owner in nodes)
    ]
    if len(runs) > _MOST_STRETCHES:
        runs[_MOST_STRETCHES - 1 :] = [([ELLIPSIS], False)]
    found = []
    for index, (forms, is_marked) in enumerate(runs):
        if len(forms) > most + 1:
            is_first, is_last = index == 0, index == len(runs) - 1
            start = most // 2 if is_marked or is_first == is_last else most * is_last
            forms = [*forms[:start], ELLIPSIS, *forms[len(forms) - most + start :]]
        found.append((" ".join(map(_shown, forms)), is_marked))
    return found


@lru_cache(1 << 14)
def _shown(form: str) -> str:
    return shortened(form, _LONGEST_WORD)


def is_right_to_left(texts: Iterable[str]) -> bool:
    """Whether more of the texts start in a script such as Arabic or Hebrew than in another."""
    kinds = [unicodedata.bidirectional(text[0]) for text in texts if text]
    return kinds.count("R") + kinds.count("AL") > kinds.count("L")
