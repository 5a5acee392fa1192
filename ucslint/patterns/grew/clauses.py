"""Turning parsed clauses into a `Request`. Invalid or unsupported ones raise `PatternError`."""

import operator
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

from lark import Token, Tree

from ucslint.patterns.errors import PatternError
from ucslint.patterns.grew import positions
from ucslint.patterns.grew.features import EMPTY_WORDFORM, ENHANCED_PREFIX, LABEL_PARTS, is_numeric
from ucslint.patterns.grew.metadata import STRUCTURES
from ucslint.patterns.grew.positions import DISTANCES, SIGNS, Measure
from ucslint.patterns.grew.request import (
    DEFINED,
    UNDEFINED,
    Adjacent,
    AnyOf,
    Comparison,
    Condition,
    Dominance,
    Edge,
    Feature,
    HasEdge,
    Item,
    LabelPart,
    Meta,
    Operand,
    Order,
    Request,
    Test,
    Values,
)
from ucslint.patterns.grew.values import (
    REGEXES,
    labels_of,
    number_of,
    remarks_on,
    require_part,
    text_of,
    values_of,
)
from ucslint.wording import did_you_mean, listing

_MOST_NODES = 30
_MOST_EDGES = 60

_EDGE_RELATIONS = {
    "<<": positions.is_covered,
    "<>": positions.are_disjoint,
    "><": positions.cross,
}
_PLACEMENTS = ("<", ">", ">>", *_EDGE_RELATIONS)
_MIRRORED = {"<": ">", ">": "<", "<=": ">=", ">=": "<=", "≤": "≥", "≥": "≤"}
_ADDED_NODES = 'Grew makes nodes of the column {0}, and we do not; test the column: X [{0} <> "*"]'
_UNSUPPORTED_FEATURES = {
    "__id__": "__id__ can only be compared with that of another node",
    "__out__": "__out__ is not supported; write the edges out",
    "parseme": _ADDED_NODES.format("PARSEME:MWE"),
    "label": _ADDED_NODES.format("PARSEME:MWE"),
    "frsemcor": _ADDED_NODES.format("FRSEMCOR:NOUN"),
}


def request_of(tree: Tree[Any]) -> Request:
    """Merge the `pattern` and `global` items into one. Each `with` and `without` extends it."""
    items = [(item.children[0], item.children[1:]) for item in tree.children]
    main = _Scope(None, [each for each in items if each[0] in ("pattern", "global")])
    required = [_Scope(main, [each]) for each in items if each[0] == "with"]
    forbidden = [_Scope(main, [each]) for each in items if each[0] == "without"]
    tokens = list(tree.scan_values(lambda each: isinstance(each, Token)))
    names_empty_nodes = any(each.strip('"') == EMPTY_WORDFORM for each in tokens)
    return Request(
        main.item,
        tuple(each.item for each in required),
        tuple(each.item for each in forbidden),
        names_empty_nodes or any(each.asks_for_enhanced for each in (main, *required, *forbidden)),
        tuple(remark for each in tokens if each.type in REGEXES for remark in remarks_on(each)),
    )


class _Scope:
    """Items that share their names of nodes and edges, and inherit those of the `outer` scope."""

    def __init__(self, outer: "_Scope | None", items: Sequence[tuple[Any, Any]]) -> None:
        self.nodes: list[str] = list(outer.nodes) if outer else []
        self.named_edges: dict[str, Edge] = dict(outer.named_edges) if outer else {}
        self._edges: list[Edge] = []
        known = len(self.nodes)
        clauses = [(keyword == "global", each) for keyword, own in items for each in own]
        of_nodes = [clause for is_global, clause in clauses if not is_global]
        for clause in of_nodes:
            self._declare(clause)
        conditions = [
            condition
            for is_global, clause in clauses
            for condition in self._conditions(_with_prefix(clause) if is_global else clause)
        ]
        conditions += (
            Order((one, other), operator.ne)
            for one, other in combinations(self.nodes, 2)
            if other in self.nodes[known:] and not (one.endswith("$") or other.endswith("$"))
        )
        mentioned = [name for clause in of_nodes for name in _names_in_order(clause)]
        own = sorted(self.nodes[known:], key=mentioned.index)
        self.item = Item(tuple(own), tuple(self._edges), tuple(conditions))

    @property
    def asks_for_enhanced(self) -> bool:
        open_ended = (each for each in self.item.conditions if isinstance(each, HasEdge))
        return any(each.labels.asks_for_enhanced for each in self._edges) or any(
            each.labels.asks_for_enhanced for each in open_ended
        )

    def _declare(self, clause: Any) -> None:
        """Nodes are declared by their features, or by an edge between two of them."""
        if clause.data == "node":
            self._declare_node(clause.children[0])
        elif clause.data in ("edge", "named_edge") and "*" not in clause.children:
            *names, source, arrow, target = clause.children
            self._declare_node(source)
            self._declare_node(target)
            edge = Edge(str(source), str(target), labels_of(arrow), *map(str, names))
            self._edges.append(edge)
            if len(self._edges) > _MOST_EDGES:
                raise PatternError(f"a request has at most {_MOST_EDGES} edges", source.start_pos)
            for name in names:
                self._require_free(name)
                self.named_edges[str(name)] = edge

    def _declare_node(self, name: Token) -> None:
        if name not in self.nodes:
            self._require_free(name)
            self.nodes.append(str(name))
        if len(self.nodes) > _MOST_NODES:
            raise PatternError(f"a request has at most {_MOST_NODES} nodes", name.start_pos)

    def _require_free(self, name: Token) -> None:
        if name in (*self.nodes, *self.named_edges, "meta", "global"):
            raise PatternError(f"the name {name} is already in use", name.start_pos)

    def _conditions(self, clause: Any) -> Iterator[Condition]:
        match clause.data, *clause.children:
            case "node", name, *alternatives:
                yield from _node_conditions(str(name), alternatives)
            case "edge", source, arrow, target if "*" in (source, target):
                if source == target:
                    raise PatternError("one end of an edge must be a node", source.start_pos)
                node = self._node(source if target == "*" else target)
                yield HasEdge(node, labels_of(arrow), is_outgoing=target == "*")
            case "dominance", above, below:
                yield Dominance(self._node(above), self._node(below))
            case "present", field:
                yield self._test(field, self._operand(field, may_be_structure=True), DEFINED)
            case "absent", field:
                yield Test(self._operand(field), UNDEFINED)
            case "either_field", field, second_name, sign, value:
                first = self._operand(field)
                if not isinstance(first, Feature) or sign != "=":
                    raise PatternError("/ is used as in X.ExtPos/upos = ADV", field.start_pos)
                second = _feature(first.owner, second_name)
                yield AnyOf(_first_defined(_equal(first, value), _equal(second, value)))
            case "comparison", left, sign, right:
                yield self._comparison(left, sign, right.children)

    def _comparison(self, left: Any, sign: Token, right: list[Any]) -> Condition:
        """`right` has several items where values are listed with `|`."""
        other = right[0]
        if _is(left, "NAME"):
            if len(right) > 1 or not _is(other, "NAME") or sign not in _PLACEMENTS:
                message = f"{left} is not a feature; write as in X.upos = NOUN, or X [upos = NOUN]"
                raise PatternError(message, left.start_pos)
            return self._placement(left, sign, other)
        if sign not in SIGNS:
            raise PatternError(f"{sign} stands between nodes or edges", sign.start_pos)
        is_equality = sign in ("=", "<>")
        has_distance = self._is_distance(left) or self._is_distance(other)
        if len(right) > 1 and (has_distance or not is_equality or _is(left, "NUMBER")):
            raise PatternError(f"{sign} takes one value here", sign.start_pos)
        if has_distance:
            return positions.compared(self._measure(left, sign), sign, self._measure(other, sign))
        if _is(left, "NUMBER"):
            if not _is(other, "FIELD"):
                raise PatternError("a number is compared with a feature", sign.start_pos)
            return self._comparison(other, sign.update(value=_MIRRORED.get(sign, sign)), [left])
        if _is(other, "FIELD") and len(right) == 1:
            return self._between_fields(left, sign, other)
        if not is_equality:
            return Comparison(self._numeric(left), SIGNS[sign], number_of(other), is_numeric=True)
        operand = self._operand(left)
        return self._test(left, operand, values_of(sign, right, is_numeric=_is_number(operand)))

    def _between_fields(self, left: Token, sign: Token, right: Token) -> Condition:
        (one, name), (other, other_name) = _split(left), _split(right)
        if name == other_name == "__id__":
            return Order((self._node(one), self._node(other)), SIGNS[sign])
        operand_of = self._operand if sign in ("=", "<>") else self._numeric
        first, second = operand_of(left), operand_of(right)
        return Comparison(first, SIGNS[sign], second, _is_number(first) and _is_number(second))

    def _placement(self, left: Token, sign: Token, right: Token) -> Condition:
        """`X < Y`, `X << Y`, `X << e`, `e << f`, `e <> f`, `e >< f`, and their converses."""
        if sign in (">", ">>"):
            left, right = right, left
        if sign in ("<", ">"):
            return Adjacent(self._node(left), self._node(right))
        if sign in ("<<", ">>") and left not in self.named_edges:
            if right in self.named_edges:
                return Order((self._node(left), *self._ends(right)), positions.is_between)
            return Order((self._node(left), self._node(right)), operator.lt)
        relation = _EDGE_RELATIONS["<<" if sign == ">>" else sign]
        return Order((*self._ends(left), *self._ends(right)), relation)

    def _test(self, field: Token, operand: Operand, values: Values) -> Test:
        """Refuse to ask whether an edge is enhanced where its clause finds only basic ones."""
        if isinstance(operand, LabelPart):
            asks = operand.name == "enhanced" or values.mentions(ENHANCED_PREFIX)
            if asks and not self.named_edges[operand.owner].labels.asks_for_enhanced:
                message = f"{operand.owner} is a basic edge unless its own clause has E: or "
                raise PatternError(f"{message}enhanced=yes", field.start_pos)
        return Test(operand, values)

    def _is_distance(self, side: Any) -> bool:
        if not _is(side, "FIELD"):
            return isinstance(side, Tree)
        owner, name = _split(side)
        return owner in self.named_edges and name in DISTANCES

    def _measure(self, side: Any, sign: Token) -> Measure:
        """`length(X, Y)`, `e.delta` or a number."""
        if isinstance(side, Tree):
            name: Any
            name, *nodes = side.children
            if name not in DISTANCES:
                message = f"the function {name} is not supported; there are {listing(DISTANCES)}"
                raise PatternError(message, name.start_pos)
            if len(nodes) != 2:
                raise PatternError(f"{name} takes two nodes", name.start_pos)
            return Measure(tuple(map(self._node, nodes)), DISTANCES[name])
        if self._is_distance(side):
            owner, name = _split(side)
            return Measure(self._ends(owner), DISTANCES[name])
        if not _is(side, "NUMBER"):
            raise PatternError("a distance is compared with a number or a distance", sign.start_pos)
        number = number_of(side)
        return Measure((), lambda: number)

    def _operand(self, field: Token, *, may_be_structure: bool = False) -> Operand:
        if field.type != "FIELD":
            message = f"{field} alone is not a clause; a node is declared as {field} []"
            raise PatternError(message, field.start_pos)
        owner, name = _split(field)
        if owner == "meta":
            return Meta(str(name))
        if owner == "global":
            if name not in STRUCTURES or not may_be_structure:
                hint = did_you_mean(name, STRUCTURES.keys() - {name}, "a comment is tested with =")
                message = f"expected a structure such as is_tree or is_not_tree, alone; {hint}"
                raise PatternError(message, field.start_pos)
            return Meta(str(name), is_structure=True)
        if owner in self.named_edges:
            require_part(name, LABEL_PARTS, name.start_pos)
            return LabelPart(str(owner), str(name))
        return _feature(self._node(owner), name)

    def _numeric(self, field: Token) -> Operand:
        if not _is_number(operand := self._operand(field)):
            message = f"{field} is text to Grew, and so is neither smaller nor larger than anything"
            raise PatternError(f"{message}; list the values with |", field.start_pos)
        return operand

    def _node(self, name: Any) -> str:
        if name in self.named_edges:
            raise PatternError(f"{name} is an edge, and a node is needed here", name.start_pos)
        if name not in self.nodes:
            message = f"the node {name} is not declared; add {name} [] or an edge to another node"
            raise PatternError(message, name.start_pos)
        return str(name)

    def _ends(self, name: Token) -> tuple[str, str]:
        if name not in self.named_edges:
            message = f"{name} is not an edge; name one as in e: X -> Y"
            raise PatternError(message, name.start_pos)
        return self.named_edges[name][:2]


def _node_conditions(node: str, alternatives: Sequence[Any]) -> list[Condition]:
    """`X [a, b] | [c]`. Without a `|`, each feature is a condition of its own."""
    each_alternative = [
        [_feature_condition(node, feature) for feature in each.children] for each in alternatives
    ]
    if len(alternatives) == 1:
        return each_alternative[0]
    return [AnyOf(tuple(map(tuple, each_alternative)))]


def _feature_condition(node: str, clause: Any) -> Condition:
    name, *rest = clause.children
    feature = _feature(node, name)
    if not rest:
        return Test(feature, DEFINED if clause.data == "feature_present" else UNDEFINED)
    sign, right, *otherwise = rest
    if otherwise:
        second_name, second_sign, value = otherwise
        first, *more = right.children
        if more or not sign == second_sign == "=" or not _is(first, "NAME", "STRING", "NUMBER"):
            raise PatternError("/ is used as in [ExtPos=ADV/upos=ADV]", sign.start_pos)
        second = _feature(node, second_name)
        return AnyOf(_first_defined(_equal(feature, first), _equal(second, value)))
    if sign == "=" and right.children == ['"*"']:
        message = 'Grew reads "*" here as any value; write * for that, or re"\\*" for an asterisk'
        raise PatternError(message, right.children[0].start_pos)
    return Test(feature, values_of(sign, right.children, is_numeric=_is_number(feature)))


def _feature(node: str, name: Token) -> Feature:
    if name in _UNSUPPORTED_FEATURES:
        raise PatternError(_UNSUPPORTED_FEATURES[name], name.start_pos)
    return Feature(node, str(name))


def _equal(feature: Feature, value: Token) -> Test:
    listed = number_of(value) if _is_number(feature) else text_of(value)
    return Test(feature, Values(frozenset({listed})))


def _first_defined(first: Test, second: Test) -> tuple[tuple[Test, ...], ...]:
    """The second test counts only where the feature of the first is not defined."""
    return (first,), (Test(first.operand, UNDEFINED), second)


def _with_prefix(clause: Any) -> Tree[Any]:
    """A clause of a `global` item, as it is written in a `pattern` item."""
    first, *rest = clause.children
    if clause.data not in ("present", "absent", "comparison") or not _is(first, "NAME"):
        token = next(clause.scan_values(lambda each: isinstance(each, Token)))
        message = 'global takes a structure or a comment, as in is_tree or sent_id = "a"'
        raise PatternError(message, token.start_pos)
    prefix = "global." if clause.data == "present" else "meta."
    return Tree(clause.data, [Token("FIELD", prefix + first, first.start_pos), *rest])


def _names_in_order(clause: Any) -> Iterator[str]:
    """The names in a clause that could be nodes, leaving out features and values."""
    sides = clause.children[:1] if clause.data == "node" else clause.children
    for side in sides:
        if isinstance(side, Tree):
            yield from _names_in_order(side)
        elif side.type == "FIELD":
            yield side.partition(".")[0]
        elif side.type == "NAME":
            yield side


def _split(field: Token) -> tuple[Token, Token]:
    """The two sides of the dot, each with its place."""
    owner, _, name = field.partition(".")
    start = field.start_pos or 0
    return Token("NAME", owner, start), Token("NAME", name, start + len(owner) + 1)


def _is(side: Any, *types: str) -> bool:
    return isinstance(side, Token) and side.type in types


def _is_number(operand: Operand) -> bool:
    return isinstance(operand, Feature) and is_numeric(operand.name)
