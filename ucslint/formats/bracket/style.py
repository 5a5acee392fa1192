"""Telling from the first trees of a file how it writes its labels and words.

A script may have damaged just those trees. So a style counts only if nearly all of their nodes
follow it.
"""

import re
from collections import Counter
from functools import lru_cache
from itertools import pairwise

from ucslint.formats.bracket.labels import LabelNotation, with_plain_labels
from ucslint.formats.bracket.layout import SAMPLE_BYTES
from ucslint.model.trees.brackets import Style, is_punctuation

# Some words in a row, with the bracket before them and the bracket after them.
_WORDS = re.compile(r"(\([^\s()]*+|\))\s*+([^\s()][^()]*+)(?=(\([^\s()]*|\)))", re.ASCII)
_OPENER = re.compile(r"\([^\s()]+", re.ASCII)
_PHRASE = re.compile(r"(\([^\s()]++)\s*+\(", re.ASCII)
_USUAL_PHRASE = re.compile(r"\((?:WH)?(?:[NVPAQ]|AD[JV])P\b")
# A bracket without words that is an only child, as in `(N (owls))`, and any such bracket.
_ENCLOSED = re.compile(r"\([^\s()]++\s*+\([^\s()]++\)\s*+\)", re.ASCII)
_WORDLESS = re.compile(r"\([^\s()]++\)", re.ASCII)
_ONLY_LEAF = re.compile(r"\([^\s()]++\s*+\([^\s()]++\s[^()]*+\)\s*+\)", re.ASCII)
_USUAL_ANNOTATION = re.compile(r"\((?:lem|base|root|stem|orth|norm|gloss|morph)", re.I)
_TOKEN = re.compile(r"\S+", re.ASCII)

_NUMBERED = re.compile(r"\(([0-9]{1,9}) (?=[^\s()]++\s++[^\s)])", re.ASCII)
# A bracket with a space after it, and then what could be a label, since a child follows.
_SPACED = re.compile(r"\([ \t]++([^\s()]++(?=\s*+[^\s)]))?", re.ASCII)
_WRAPPER = re.compile(r"(?m)^\s*+\([ \t]++\(", re.ASCII)

_FEWEST = 3
_NEARLY_ALL = 0.9


@lru_cache(1)
def label_notation_of(sample: bytes) -> LabelNotation | None:
    text = sample.decode(errors="replace")
    numbers = list(map(int, _NUMBERED.findall(text)))
    rising = sum(a < b for a, b in pairwise(numbers))
    # The wrapper and the id of a tree may lack a number. Node numbers rise, unlike scores as
    # labels.
    if 2 * len(numbers) > text.count("(") and 2 * rising >= len(numbers):
        return "numbered"
    spaced = _SPACED.findall(text)
    labels = sum(map(bool, spaced))
    trees = len(re.findall(r"(?m)^\v*\(", text))
    if labels >= max(_FEWEST, trees / 2) and labels > _NEARLY_ALL * (
        len(spaced) - len(_WRAPPER.findall(text))
    ):
        return "spaced"
    return None


@lru_cache(2)  # a comparison reads two files in turns
def style_of(sample: bytes, notation: LabelNotation | None = None) -> Style:
    text = with_plain_labels(sample, notation).decode(errors="replace")
    runs = [run for run in _WORDS.findall(text) if run[0] != "("]
    leaves = [(tag, words) for tag, words, after in runs if tag != ")" and after == ")"]
    beside = [run for run in runs if run[0] == ")" or run[2] != ")"]
    annotation = _annotation(text, [after for tag, _, after in beside if tag != ")"], leaves)
    bare = sum(after != annotation and not is_punctuation(words) for _, words, after in beside)
    pairs = sum(len(_TOKEN.findall(words)) == 2 for _, words in leaves)
    is_often_untagged = bare >= _FEWEST and 10 * bare >= len(runs)
    return Style(
        annotation and annotation[1:],
        is_often_untagged=is_often_untagged,
        is_untagged=is_often_untagged and _has_few_tags(text, runs),
        is_paired=pairs >= _FEWEST and 3 * pairs > 2 * len(leaves),
        is_enclosed=_is_enclosed(text, len(leaves)),
        is_from_whole_file=len(sample) < SAMPLE_BYTES,
    )


def _annotation(text: str, followers: list[str], leaves: list[tuple[str, str]]) -> str | None:
    """The label of a node such as `(lemma owl)`, with its bracket.

    Such a node follows many words, and is found hardly anywhere else. That is also true of the noun
    tag in a file whose articles have lost their tags. So a label that is not a usual name for an
    annotation must follow nearly all words.
    """
    for opener, count in Counter(followers).most_common(1):
        if count < 2 or opener == "(" or count < _NEARLY_ALL * _OPENER.findall(text).count(opener):
            return None
        if _USUAL_ANNOTATION.match(opener):
            return opener if 5 * count >= len(leaves) else None
        others = sum(
            tag not in (opener, "(ID") and not is_punctuation(word) for tag, word in leaves
        )
        if count > _NEARLY_ALL * (count + others) and not _USUAL_PHRASE.match(opener):
            return opener
    return None


def _has_few_tags(text: str, runs: list[tuple[str, str, str]]) -> bool:
    """Whether nearly all words lack a tag. A tag is a label that never has more than one child."""
    sized = [(label, len(_TOKEN.findall(words)), after) for label, words, after in runs]
    phrases = {*_PHRASE.findall(text), ")"}
    phrases.update(label for label, size, after in sized if size > 1 or after != ")")
    tagged = sum(label not in phrases and not _USUAL_PHRASE.match(label) for label, _, _ in sized)
    return tagged < (1 - _NEARLY_ALL) * sum(size for _, size, _ in sized)


def _is_enclosed(text: str, leaves: int) -> bool:
    """Whether words are written as in `(N (owls))`.

    Tags that have lost their words look the same, except that they stand side by side.
    """
    enclosed = len(_ENCLOSED.findall(text))
    if enclosed < _FEWEST:
        return False
    others = len(_WORDLESS.findall(text)) - enclosed + leaves - len(_ONLY_LEAF.findall(text))
    return 2 * enclosed > leaves and enclosed > _NEARLY_ALL * (enclosed + others)
