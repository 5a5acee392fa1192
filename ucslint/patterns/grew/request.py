"""A request as data: the nodes and edges to find, and the conditions that they must meet."""

from collections.abc import Callable, Set
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from ucslint.patterns.grew.features import as_number, label_parts

if TYPE_CHECKING:
    from ucslint.patterns.regexes import Regex


@dataclass(frozen=True)
class Values:
    """The values that pass a test: those `listed` or matched by `regex`, unless `is_negated`.

    None stands for a feature that is not defined, and passes only if it is listed.
    """

    listed: frozenset[str | float | None] = frozenset()
    regex: "Regex | None" = None
    is_negated: bool = False

    @property
    def is_plain(self) -> bool:
        """Whether it has only strings to compare with: no regular expression and no numbers."""
        return self.regex is None and not any(isinstance(each, float) for each in self.listed)

    def among(self, values: Set[str | None]) -> set[str | None]:
        texts = {value for value in values if value is not None}
        found = {text for text in texts & self.listed if isinstance(text, str)}
        if self.regex:
            found |= self.regex.found_in(texts)
        elif not self.is_plain:
            found |= {text for text in texts if as_number(text) in self.listed}
        return {*(texts - found if self.is_negated else found), *(values & self.listed & {None})}

    def accepts(self, value: str | None) -> bool:
        return bool(self.among({value}))

    def mentions(self, prefix: str) -> bool:
        """Whether a listed value starts with `prefix`, or the regular expression contains it."""
        is_listed = any(str(each).startswith(prefix) for each in self.listed)
        return is_listed or (self.regex is not None and prefix in self.regex.pattern)


DEFINED = Values(is_negated=True)
UNDEFINED = Values(frozenset({None}))


@dataclass(frozen=True)
class Labels:
    """Which edge labels are accepted. Each of the `tests` is for one part of the label."""

    tests: tuple[tuple[str, Values], ...] = ()
    asks_for_enhanced: bool = False

    def accepts(self, label: str) -> bool:
        parts = label_parts(label)
        return all(values.accepts(parts.get(part)) for part, values in self.tests)


class Edge(NamedTuple):
    """An edge to find. Only one with a `name` can be used in a condition."""

    source: str
    target: str
    labels: Labels
    name: str | None = None


@dataclass(frozen=True)
class Feature:
    """`X.upos`"""

    owner: str
    name: str


@dataclass(frozen=True)
class LabelPart:
    """`e.label` or `e.2`"""

    owner: str
    name: str


@dataclass(frozen=True)
class Meta:
    """`meta.sent_id`, or `global.is_tree`, which is defined if the sentence has that structure."""

    name: str
    is_structure: bool = False


Operand = Feature | LabelPart | Meta


@dataclass(frozen=True)
class Test:
    operand: Operand
    values: Values


@dataclass(frozen=True)
class Comparison:
    """It fails if a side is not defined. The sides are compared as text unless it `is_numeric`."""

    left: Operand
    holds: Callable[[Any, Any], Any]
    right: Operand | float
    is_numeric: bool


@dataclass(frozen=True)
class Order:
    """`holds` takes the position of each node: as a number, or as a column of numbers."""

    nodes: tuple[str, ...]
    holds: Callable[..., Any]


@dataclass(frozen=True)
class Adjacent:
    """`X < Y`. Unlike an `Order`, it lets the search find one node from the other."""

    first: str
    second: str


@dataclass(frozen=True)
class Dominance:
    """`X ->> Y`. As in Grew, a node dominates itself."""

    above: str
    below: str


@dataclass(frozen=True)
class HasEdge:
    """`X -> *` or `* -> X`"""

    node: str
    labels: Labels
    is_outgoing: bool


@dataclass(frozen=True)
class AnyOf:
    """All the conditions of some alternative hold."""

    alternatives: "tuple[tuple[Condition, ...], ...]"


Condition = Test | Comparison | Order | Adjacent | Dominance | HasEdge | AnyOf


class Item(NamedTuple):
    """What stands in braces. `nodes` are those that it introduces, in the order of the text."""

    nodes: tuple[str, ...]
    edges: tuple[Edge, ...]
    conditions: tuple[Condition, ...]


@dataclass(frozen=True, eq=False)
class Request:
    """A match of the `pattern` counts if each `required` item matches too, and no `forbidden` one.

    `remarks` say where Grew would match something else than what its manual says.
    """

    pattern: Item
    required: tuple[Item, ...]
    forbidden: tuple[Item, ...]
    has_empty_nodes: bool
    remarks: tuple[str, ...]


def names_in(condition: Condition | Operand | float) -> set[str]:
    """The nodes and edges that must have been found before a condition can be tested."""
    match condition:
        case Feature(owner) | LabelPart(owner) | HasEdge(owner):
            return {owner}
        case Test(operand):
            return names_in(operand)
        case Comparison(left, _, right):
            return names_in(left) | names_in(right)
        case Order(nodes):
            return set(nodes)
        case Adjacent(one, other) | Dominance(one, other):
            return {one, other}
        case AnyOf(alternatives):
            return {name for all_of in alternatives for each in all_of for name in names_in(each)}
    return set()
