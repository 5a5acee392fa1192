"""Choosing among the findings that have a certainty, where several are about one mistake."""

from collections.abc import Iterable
from typing import NamedTuple

from ucslint.findings.finding import Finding
from ucslint.findings.views import ArcView, TreeView
from ucslint.model.sentence import Address, Deferred


class Described(NamedTuple):
    rule: str
    finding: Finding
    deferred: Deferred


def surest(found: Iterable[Described]) -> list[Described]:
    """Leave out each guess that a more certain one about the same sentence explains."""
    certain, by_sentence = [], dict[Address, list[Described]]()
    for each in sorted(found, key=lambda each: -(each.finding.certainty or 0)):
        if each.finding.certainty is None:
            certain.append(each)
            continue
        kept = by_sentence.setdefault(each.deferred.addresses[0], [])
        if not any(_explains(surer, each) for surer in kept):
            kept.append(each)
    return certain + [each for kept in by_sentence.values() for each in kept]


def _explains(surer: Described, other: Described) -> bool:
    """Whether two guesses are probably about one mistake.

    One wrong label makes several rules report its node, its parent, its children or its sisters.
    """
    (node, parent), (other_node, other_parent) = _node_of(surer.finding), _node_of(other.finding)
    if node is None or other_node is None:
        return surer.rule != other.rule or surer.finding.span == other.finding.span
    are_neighbours = bool({node, parent} & {other_node, other_parent})
    return node == other_node or (are_neighbours and surer.rule != other.rule)


def _node_of(finding: Finding) -> tuple[int | None, int | None]:
    """The node or token that a finding marks, and its parent or head."""
    view = finding.view
    if not isinstance(view, TreeView | ArcView) or view.marked is None:
        return None, None
    parent = (view.parents if isinstance(view, TreeView) else view.heads)[view.marked]
    return view.marked, view.marked if parent is None else parent
