"""Which rare labels are typos. `--init` and the audit share this, so that they agree."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from ucslint.model.labels import SlipIndex, is_slip
from ucslint.model.labels.inventory import closed_part, with_name_replaced, with_part_replaced
from ucslint.model.labels.name_counts import LabelUse as LabelUse
from ucslint.model.labels.name_counts import NameCounts, cached_names_in, counts_by_kind
from ucslint.model.labels.published_labels import published_set
from ucslint.model.labels.typo_odds import LEAST_ODDS, MOST_TIMES, MissplitLabel, TypoOdds

__all__ = ["LabelUse", "Typo", "find_typos"]

# A role, a label and a function, as in a `LabelUse`.
_Label = tuple[str, str, str | None]
_Correction = tuple[str, str | None] | None

# The other kinds from which a scheme may take a name, as `(NP *T*)` takes a category for its tag.
_RELATED_KINDS = {"tag": ("category", "fine tag"), "category": ("tag",), "fine tag": ("tag",)}


class Typo(NamedTuple):
    """A `name` of some `kind` that is probably a typo for what is `meant`, with the count of each.

    `meant` is empty if the name is like no other. `corrections` has each label with the name, and
    its right label and function if those are known.
    """

    kind: str
    name: str
    times: int
    meant: str
    meant_times: int
    odds: float
    corrections: Mapping[_Label, _Correction]


def find_typos(
    uses: Iterable[LabelUse],
    *,
    declared: Collection[str] = frozenset(),
    elsewhere: Iterable[LabelUse] = (),
    least_odds: float = LEAST_ODDS,
) -> list[Typo]:
    """The typos among the labels of one scheme, by kind and name.

    A name is not a typo if it is in a published set, `declared` in a file's header, built like
    others, or common as a related kind or `elsewhere` in the corpus. Of an open set of composite
    tags, only the part that can be listed is judged.
    """
    uses = list(uses)
    counts, counts_elsewhere = counts_by_kind(uses), counts_by_kind(elsewhere)
    labels: Counter[_Label] = Counter()
    for role, label, function, _, times in uses:
        labels[role, label, function] += times
    missplit_labels = _missplit_labels(labels, counts)
    typos, corrections = [], _Corrections(labels)
    for kind, own in sorted(counts.items()):
        published = published_set(kind, own.closed.times)
        # Where the tags are Penn's, VP for a tag is VBP mistyped, however common the category is.
        is_strict = published.is_followed and kind != "category"
        related = () if is_strict else _RELATED_KINDS.get(kind, ())
        common = _common_names([counts_elsewhere.get(kind), *map(counts.get, related)])
        accepted = {
            each for name in {*declared, *common} for each in closed_part(name, own.openness)
        }
        odds = TypoOdds(own, accepted, published, missplit_labels[kind])
        for name, guess in sorted(odds.guesses(least_odds).items()):
            missplit = missplit_labels[kind].get(name)
            if missplit is not None and missplit.meant == guess.meant:
                affected = corrections.replace_label(missplit.label, missplit.meant)
            else:
                affected = corrections.replace_name(kind, own.openness, name, guess.meant)
            times = own.closed.times[name]
            typos.append(Typo(kind, name, times, guess.meant, guess.times, guess.odds, affected))
    # Look the corrections up last, so that a label with two typos has both corrected.
    return [each._replace(corrections=corrections.of(each.corrections)) for each in typos]


def _common_names(counts: Iterable[NameCounts | None]) -> set[str]:
    return {name for each in counts if each for name, n in each.times.items() if n > MOST_TIMES}


class _Corrections:
    """The labels of a corpus as they become when their typos are corrected one by one.

    Each method returns the labels that it has changed, with their corrections so far.
    """

    def __init__(self, labels: Collection[_Label]) -> None:
        self._right: dict[_Label, _Correction] = {each: each[1:] for each in labels}

    def of(self, labels: Iterable[_Label]) -> dict[_Label, _Correction]:
        return {each: self._right[each] for each in labels}

    def replace_label(self, old: str, new: str) -> dict[_Label, _Correction]:
        changed: dict[_Label, _Correction] = {
            each: (new, each[2]) for each in self._right if each[1] == old
        }
        self._right |= changed
        return changed

    def replace_name(
        self, kind: str, openness: str | int | None, typo: str, meant: str
    ) -> dict[_Label, _Correction]:
        changed: dict[_Label, _Correction] = {}
        for label, right in self._right.items():
            for own_kind, name in cached_names_in(*label):
                if own_kind == kind and typo in closed_part(name, openness):
                    new = with_part_replaced(name, openness, typo, meant)
                    right = right and with_name_replaced(*right, kind, name, new)
                    # A stray function can be dropped if that leaves a label of the corpus.
                    is_dropped = right and kind == "function" and (label[0], *right) in self._right
                    changed[label] = right if meant or is_dropped else None
        self._right |= changed
        return changed


def _missplit_labels(
    labels: Mapping[_Label, int], counts: Mapping[str, NameCounts]
) -> dict[str, dict[str, MissplitLabel]]:
    """By kind, the names that exist only because a label is mistyped at a hyphen or an index."""
    missplit_labels: dict[str, dict[str, MissplitLabel]] = defaultdict(dict)
    explained: Counter[tuple[str, str]] = Counter()
    for role in ("tag", "category"):
        times = {key[1]: n for key, n in labels.items() if key[0] == role and key[2] is None}
        times.pop("", None)  # the unlabelled outer bracket
        for label, meant in _rare_variants(times):
            own, right = (set(cached_names_in(role, each, None)) for each in (label, meant))
            wrong, missing = ([name for _, name in each] for each in (own - right, right - own))
            if len(wrong) == len(missing) == 1 and is_slip(*wrong, *missing):
                continue  # the slip is within one name
            for kind, name in own - right:
                explained[kind, name] += times[label]
                if explained[kind, name] == counts[kind].times[name]:
                    missplit_labels[kind][name] = MissplitLabel(label, meant, times[meant])
    return missplit_labels


def _rare_variants(times: Mapping[str, int]) -> Iterator[tuple[str, str]]:
    """Each rare label that is one slip from a commoner one, with the commonest such."""
    index = SlipIndex(label for label, count in times.items() if count > 1)
    for label, count in sorted(times.items()):
        near = index.near(label) if count <= MOST_TIMES else ()
        meant = max(near, key=times.__getitem__, default=label)
        if times[meant] >= 2 * count:
            yield label, meant
