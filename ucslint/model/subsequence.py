"""The longest part of a sequence that is in order."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Sequence


def longest_sorted(keys: Iterable[int]) -> Sequence[int]:
    """The indices of the longest subsequence whose keys never fall, found by patience sorting."""
    # For each length, the lowest key that ends a subsequence of that length, and its index.
    last_keys, last_indices = array("q"), array("i")
    previous = array("i")
    for index, key in enumerate(keys):
        length = bisect_right(last_keys, key)
        previous.append(last_indices[length - 1] if length else -1)
        if length == len(last_keys):
            last_keys.append(key)
            last_indices.append(index)
        else:
            last_keys[length], last_indices[length] = key, index
    indices, index = array("I"), last_indices[-1] if last_indices else -1
    while index >= 0:
        indices.append(index)
        index = previous[index]
    return indices[::-1]
