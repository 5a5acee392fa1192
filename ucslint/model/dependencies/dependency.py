"""A sentence of a dependency format, and the blank lines between sentences."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import lru_cache
from itertools import repeat
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from ucslint.findings.finding import Finding, Habit, Related, Span
from ucslint.findings.suggestion import Suggestion
from ucslint.findings.views import ArcView
from ucslint.model.graph import cycles
from ucslint.model.sentence import Field, Sentence

__all__ = ["Column", "DependencySentence", "Gap", "attributes_of"]

_USUAL_IDS = tuple(map(str, range(1, 300)))
_USUAL_PARENTS: dict[str | None, int] = {str(head): head - 1 for head in range(300)}


class Column(IntEnum):
    """The columns of CoNLL-U. Those that CoNLL-X calls otherwise have both names."""

    ID = 0
    FORM = 1
    LEMMA = 2
    UPOS = CPOSTAG = 3
    XPOS = POSTAG = 4
    FEATS = 5
    HEAD = 6
    DEPREL = 7
    DEPS = PHEAD = 8
    MISC = PDEPREL = 9


COLUMN_OF_FIELD: dict[Field, Column] = {
    "word": Column.FORM,
    "lemma": Column.LEMMA,
    "tag": Column.UPOS,
    "fine tag": Column.XPOS,
    "features": Column.FEATS,
    "head": Column.HEAD,
    "relation": Column.DEPREL,
    "misc": Column.MISC,
}


class Gap(NamedTuple):
    """The blank lines from `line` on, where there should be exactly one between two sentences.

    With no `blanks`, a sentence starts on that line. `record` is the id of the sentence before.
    """

    line: int
    blanks: Sequence[str]
    place: Literal["start", "between", "inside"]
    record: str | None = None


@dataclass(slots=True, kw_only=True, eq=False)
class DependencySentence(Sentence):
    """The columns of the tokens, as they are written. A token is its index in them.

    A column that the format lacks is None: `mst` has no token ids, and only `conllu` has `deps` and
    `misc`. A head is None where it is not annotated or its line could not be read. `tags` are the
    coarse or universal ones. `span_of(token, column)` is the place of a field.

    A sentence `is_whole` if all its lines could be read, and `is_cut` if its last could not.

    >>> from ucslint.testing import model_of
    >>> rows = ["1→Owls→owl→NOUN→_→Number=Plur→2→nsubj→_→_", "2→hunt→hunt→VERB→_→_→0→root→_→_"]
    >>> sentence = model_of(DependencySentence, "a.conllu", *rows)
    >>> [sentence.forms[token] for token in sentence.dependents(1)]
    ['Owls']
    >>> sentence.features_of(0)["Number"], sentence.relations[0]
    ('Plur', 'nsubj')
    >>> sentence.finding("a plural", token=0, column=Column.FEATS).span.column
    19
    """

    token_ids: Sequence[str] | None
    forms: Sequence[str]
    lemmas: Sequence[str] | None = None
    tags: Sequence[str]
    fine_tags: Sequence[str] | None = None
    features: Sequence[str] | None = None
    heads: Sequence[str | None]
    relations: Sequence[str] | None = None
    projective_heads: Sequence[str] | None = None
    projective_relations: Sequence[str] | None = None
    deps: Sequence[str] | None = None
    misc: Sequence[str] | None = None
    span_of: Callable[[int, Column], Span]
    is_whole: bool = True
    is_cut: bool = False
    _is_sound: bool | None = field(default=None, init=False, repr=False)
    _misnumbered: list[int] | None = field(default=None, init=False, repr=False)
    _parents: list[int | None] | None = field(default=None, init=False, repr=False)
    _cycles: list[list[int]] | None = field(default=None, init=False, repr=False)
    _dependents: list[list[int]] | None = field(default=None, init=False, repr=False)
    _arcs: dict[str, list[tuple[int, int]]] | None = field(default=None, init=False, repr=False)
    _nonprojective: list[int] | None = field(default=None, init=False, repr=False)

    @property
    def length(self) -> int:
        return len(self.heads)

    def sentence(self) -> list[str]:
        return list(self.forms)

    def id_span(self, token: int) -> Span:
        return self.span_of(token, Column.ID)

    def head_span(self, token: int) -> Span:
        return self.span_of(token, Column.HEAD)

    def finding(
        self,
        message: str,
        *,
        token: int | None = None,
        column: Column = Column.ID,
        span: Span | None = None,
        help: str = "",
        related: Iterable[Related] = (),
        group: str | None = None,
        habit: Habit | None = None,
        suggestion: Suggestion | None = None,
    ) -> Finding:
        """A finding at a token's field or the whole sentence, with its id and the drawing."""
        relations = self.relations or _unlabelled(self.length)
        return Finding(
            message,
            span or (self.span if token is None else self.span_of(token, column)),
            help=help,
            related=tuple(related),
            record=self.id,
            group=group,
            view=ArcView(self.forms, self.tags, self.parents, relations, token),
            habit=habit,
            suggestion=suggestion,
        )

    def finding_at(self, index: int, message: str, **more: Any) -> Finding:
        return self.finding(message, token=index, **more)

    @property
    def parents(self) -> Sequence[int | None]:
        """Each token's head as an index: -1 for head 0, None if it is absent or names no token."""
        if self._parents is None:
            count = len(self.heads)
            parents: list[Any] = list(map(_USUAL_PARENTS.get, self.heads, repeat(count)))
            if parents and max(parents) >= count:
                parents = [
                    None if number is None or number > count else number - 1
                    for number in map(self._number, self.heads)
                ]
            self._parents = parents
        return self._parents

    def dependents(self, token: int) -> Sequence[int]:
        """The tokens whose head is this one, from left to right. Those of -1 are the roots."""
        if self._dependents is None:
            self._dependents = [[] for _ in range(self.length + 1)]
            for dependent, parent in enumerate(self.parents):
                if parent is not None:
                    self._dependents[parent].append(dependent)
        return self._dependents[token]

    def ancestors(self, token: int) -> Iterator[int]:
        """A token's head, the head of that, and so on to the root. A cycle is followed once."""
        seen = {token}
        while (head := self.parents[token]) is not None and head >= 0 and head not in seen:
            yield head
            seen.add(token := head)

    def arcs(self, relation: str) -> Sequence[tuple[int, int]]:
        """Each token that depends on another by a relation or a subtype of it, with that head.

        There are none unless the sentence `is_sound`.
        """
        if self._arcs is None:
            self._arcs = defaultdict(list)
            if self.relations and self.is_sound:
                for token, head in enumerate(self.parents):
                    if head is not None and head >= 0:
                        self._arcs[_without_subtype(self.relations[token])].append((token, head))
        return self._arcs.get(relation, ())

    def main_relation(self, token: int) -> str:
        """A token's relation without its subtype: `nmod` for `nmod:poss`."""
        return _without_subtype(self.relations[token]) if self.relations else "_"

    def features_of(self, token: int) -> Mapping[str, str]:
        """A token's FEATS by name, such as `{"Case": "Acc,Dat", "Number": "Sing"}`."""
        return attributes_of(self.features[token] if self.features else "_")

    def misc_of(self, token: int) -> Mapping[str, str]:
        """A token's MISC by name, such as `{"SpaceAfter": "No"}`."""
        return attributes_of(self.misc[token] if self.misc else "_")

    def roots(self) -> list[int]:
        """The tokens whose head is 0."""
        return [token for token, parent in enumerate(self.parents) if parent == -1]

    def extra_roots(self) -> list[int]:
        """All roots except the likeliest: the one labelled `root`, or with the most dependents."""
        if self.parents.count(-1) < 2:
            return []
        roots, dependents = self.roots(), Counter(self.parents)
        relations = self.relations or _unlabelled(self.length)
        roots.remove(max(roots, key=lambda t: (relations[t].lower() == "root", dependents[t])))
        return roots

    @property
    def is_sound(self) -> bool:
        """Whether its lines, ids and heads are right.

        If not, other findings may be side effects.
        """
        if self._is_sound is None:
            self._is_sound = self.is_whole and not (
                self.misnumbered() or self.heads_out_of_range() or self.cycles()
            )
        return self._is_sound

    def misnumbered(self) -> list[int]:
        """The tokens whose id breaks the count 1, 2, 3. One gap or typo gives just one token."""
        if self._misnumbered is None:
            ids = self.token_ids or ()
            is_plain = ids == _USUAL_IDS[: len(ids)]
            self._misnumbered = [] if is_plain else _breaks_in_count(map(self._number, ids))
        return self._misnumbered

    def heads_out_of_range(self) -> list[int]:
        """The tokens whose head is neither 0 nor a token.

        If the sentence is cut or misnumbered, only heads that are not numbers are listed.
        """
        if None not in self.parents:
            return []
        can_count = not (self.is_cut or self.misnumbered())
        return [
            token
            for token, (head, parent) in enumerate(zip(self.heads, self.parents, strict=True))
            if parent is None and head is not None and (can_count or self._number(head) is None)
        ]

    def cycles(self) -> list[list[int]]:
        if self._cycles is None:
            parents: Sequence[Any] = self.parents
            if None in parents:
                parents = [-1 if parent is None else parent for parent in parents]
            self._cycles = [] if self.misnumbered() else cycles(parents)
        return self._cycles

    def nonprojective(self) -> list[int]:
        """The tokens separated from their head by a token that is not below that head."""
        if self._nonprojective is None:
            is_tree = self.is_sound and None not in self.parents
            may_have_some = is_tree and _has_crossing_arcs(self.parents)
            self._nonprojective = _nonprojective(self.parents) if may_have_some else []
        return self._nonprojective

    @property
    def _number(self) -> Callable[[str | None], int | None]:
        return _unpadded_number if self.format == "conllu" else _number


@lru_cache(maxsize=1 << 14)
def attributes_of(text: str) -> Mapping[str, str]:
    """A field such as FEATS or MISC by name. An item without `=` has the empty value."""
    items = () if text == "_" else (item.partition("=") for item in text.split("|") if item)
    return MappingProxyType({name: value for name, _, value in items})


@lru_cache(maxsize=1024)
def _without_subtype(relation: str) -> str:
    return relation.partition(":")[0]


@lru_cache(maxsize=1024)
def _number(text: str | None) -> int | None:
    return int(text) if text and text.isdigit() and text.isascii() and len(text) < 19 else None


@lru_cache(maxsize=1024)
def _unpadded_number(text: str | None) -> int | None:
    number = _number(text)
    return number if str(number) == text else None


@lru_cache(maxsize=1)
def _unlabelled(length: int) -> Sequence[str]:
    """Empty relations, cached so that all findings on a long sentence share one list."""
    return [""] * length


def _breaks_in_count(numbers: Iterable[int | None]) -> list[int]:
    odd, following, expected = [], 1, {1}
    for token, number in enumerate(numbers):
        if number is not None and (number in expected or number == token + 1):
            following, expected = number + 1, {number + 1}
        else:
            odd.append(token)
            # The token is one too many, has a wrong number, or comes after a gap.
            expected = {following, following + 1, following if number is None else number + 1}
            following += 1
    return odd


def _has_crossing_arcs(parents: Sequence[Any]) -> bool:
    """A quick test that rules out most sentences. The root's arc comes from the far left."""
    # Sorted by their left ends, and the longest first, arcs that do not cross nest like brackets.
    arcs = [
        (head, -token) if head < token else (token, -head) for token, head in enumerate(parents)
    ]
    open_ends = [len(parents)]
    for left, minus_right in sorted(arcs):
        while open_ends[-1] <= left:
            open_ends.pop()
        if -minus_right > open_ends[-1]:
            return True
        open_ends.append(-minus_right)
    return False


def _nonprojective(parents: Sequence[Any]) -> list[int]:
    """The tokens with a non-projective arc.

    In a depth-first walk a token's descendants follow it directly, so a token's rank in the walk
    tells whether it is one of them.
    """
    count = len(parents)
    children: list[list[int]] = [[] for _ in range(count + 1)]
    for token, parent in enumerate(parents):
        children[parent].append(token)
    walk, waiting = [], list(children[-1])
    while waiting:
        walk.append(waiting.pop())
        waiting += children[walk[-1]]
    rank = {token: at for at, token in enumerate(walk)}
    # For each token, the nearest one on either side that is not its descendant. Dependents are
    # done before their heads, so the search can skip the stretch that each of them covers.
    left, right, size = [0] * count, [0] * count, [1] * (count + 1)
    for token in reversed(walk):
        size[parents[token]] += size[token]
        for edge, step in ((left, -1), (right, 1)):
            at = token + step
            while 0 <= at < count and 0 < rank[at] - rank[token] < size[token]:
                at = edge[at]
            edge[token] = at
    return [
        token
        for token, parent in enumerate(parents)
        if parent >= 0 and not left[parent] < token < right[parent]
    ]
