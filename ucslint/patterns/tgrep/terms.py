"""A pattern as a condition on a node, and how the nodes that meet it are found."""

from collections.abc import Sequence, Set
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Protocol, Self, TypeVar

from ucslint.model.labels import split_label
from ucslint.model.trees.nodes import Label
from ucslint.patterns.tgrep.relations import Relation

if TYPE_CHECKING:
    from ucslint.patterns.regexes import Regex


@dataclass(frozen=True)
class Named:
    """The label or the word is one of `names`, or one of `regexes` is found in it."""

    names: frozenset[str]
    regexes: "tuple[Regex, ...]"

    def among(self, texts: Set[str]) -> set[str]:
        return set().union(texts & self.names, *(each.found_in(texts) for each in self.regexes))


class Labels:
    """An index of labels by each spelling that a pattern may use for them."""

    def __init__(self, labels: Sequence[Label]) -> None:
        self._written: dict[str | None, list[int]] = {}
        self._spelt: dict[str, list[int]] = {}
        for code, label in enumerate(labels):
            self._written.setdefault(label.text, []).append(code)
            for spelling in _spellings(label):
                self._spelt.setdefault(spelling, []).append(code)
        self._spellings = set(self._spelt)

    def codes(self, term: Named) -> set[int]:
        """The indices of the labels that match a term."""
        written = (self._written.get(name, ()) for name in term.names)
        return set().union(*written, *map(self._spelt.__getitem__, term.among(self._spellings)))


@dataclass(frozen=True)
class Nth:
    """The node is the nth child of its parent. Negative numbers count from the last."""

    number: int


@dataclass(frozen=True)
class Related:
    """The node stands in a relation, or in its converse, to some node that is `other`."""

    relation: Relation
    is_converse: bool
    other: "Term"


@dataclass(frozen=True)
class Not:
    term: "Term"


@dataclass(frozen=True)
class All:
    terms: "tuple[Term, ...]"


@dataclass(frozen=True)
class Either:
    terms: "tuple[Term, ...]"


Term = Named | Nth | Related | Not | All | Either

ANYTHING = All(())


class _Set(Protocol):
    def __and__(self, other: Self, /) -> Self: ...
    def __xor__(self, other: Self, /) -> Self: ...


S = TypeVar("S", bound=_Set)


class Forest(Protocol[S]):
    """Some trees, whose words are nodes too. `S` is a set of nodes."""

    @property
    def everything(self) -> S: ...

    @property
    def above_words(self) -> S:
        """All but the words that are alone under a tag, which have no children or sisters."""

    def is_empty(self, nodes: S) -> bool: ...

    def below(self, nodes: S) -> S:
        """A set that includes all children of these nodes, and perhaps more."""

    def around(self, nodes: S) -> S:
        """A set that includes all nodes in the same sentences as these, and perhaps more."""

    def named(self, term: Named, among: S) -> S: ...

    def nth(self, number: int) -> S: ...

    def related(self, among: S, relation: Relation, is_converse: bool, others: S) -> S: ...


def matches(term: Term, forest: Forest[S], among: S) -> S:
    """The nodes in `among` that meet a condition. Each part of it is evaluated once.

    Testing words is slow, so they are skipped wherever a relation cannot hold for a word.
    """
    if forest.is_empty(among):
        return among
    match term:
        case Named():
            return forest.named(term, among)
        case Nth():
            return among & forest.nth(term.number)
        case Not():
            return among ^ matches(term.term, forest, among)
        case All():
            if any(_rules_out_words(each) for each in term.terms):
                among = among & forest.above_words
            for each in term.terms:
                among = matches(each, forest, among)
            return among
        case Either():
            left = among
            for each in term.terms:
                left = left ^ matches(each, forest, left)
            return among ^ left
        case Related(relation, is_converse, other):
            if relation.kind == "sister" or (is_converse and relation.kind != "order"):
                reach = forest.above_words
            elif relation.kind == "child":
                reach = forest.below(among)
            else:
                reach = forest.around(among)
            return forest.related(among, relation, is_converse, matches(other, forest, reach))


def _rules_out_words(term: Term) -> bool:
    if not isinstance(term, Related) or term.relation.kind == "order":
        return False
    return term.relation.kind == "sister" or not term.is_converse


@lru_cache(1 << 14)
def _spellings(label: Label) -> tuple[str, ...]:
    if label.text is None:
        return ()
    bare = split_label(label.text).bare
    return (bare, f"{bare}-{label.function}") if (label.function or "").strip("-") else (bare,)
