from dataclasses import astuple
from itertools import product

import pytest

from ucslint.findings.finding import Span
from ucslint.model.labels import SlipIndex, is_slip, split_label
from ucslint.model.trees.tree import Tree


@pytest.mark.parametrize(
    ("label", "parts"),
    [
        ("NP-SBJ-1", ("NP", ("SBJ",), "1", None, None, "NP-SBJ")),
        ("NP=2", ("NP", (), None, "2", None, "NP")),
        ("NP-SBJ=2-13", ("NP", ("SBJ",), "13", "2", None, "NP-SBJ")),
        ("CP-DEG-2-SPE", ("CP", ("DEG", "SPE"), "2", None, None, "CP-DEG-SPE")),
        ("NP-OB1", ("NP", ("OB1",), None, None, None, "NP-OB1")),
        ("NP-SBJ;{MAN-1}", ("NP", ("SBJ",), None, None, "{MAN-1}", "NP-SBJ")),
        ("NP;{REF}-3", ("NP", (), "3", None, "{REF}", "NP")),
        ("PP;*SBJ*", ("PP", (), None, None, "*SBJ*", "PP")),
        ("-LRB--HD", ("-LRB-", ("HD",), None, None, None, "-LRB--HD")),
        ("N-N", ("N", ("N",), None, None, None, "N-N")),
    ],
)
def test_the_parts_of_a_label(label, parts):
    assert astuple(split_label(label)) == parts


@pytest.mark.parametrize("label", ["-NONE-", "-LRB-", "PRP$", "ADV+P", ";", "--", "-1", "3", ""])
def test_a_label_of_one_piece(label):
    assert astuple(split_label(label)) == (label, (), None, None, None, label)


def test_the_longest_listed_start_is_the_category():
    assert astuple(split_label("N-N-TTT-1", {"N", "N-N"}))[:3] == ("N-N", ("TTT",), "1")
    assert astuple(split_label("V-3", {"V-3"}))[:3] == ("V-3", (), None)


@pytest.mark.parametrize("slip", ["SBJJ", "XSBJ", "SJ", "SB", "SBK", "SJB", "BSJ", "sbj", "Sbj"])
def test_slips(slip):
    assert is_slip(slip, "SBJ")
    assert is_slip("SBJ", slip)


@pytest.mark.parametrize("other", ["SBJ", "S", "JBS", "OBK", "sbk", ""])
def test_no_slips(other):
    assert not is_slip(other, "SBJ")


def test_the_index_finds_what_a_search_finds():
    labels = sorted("".join(each) for n in range(4) for each in product("abA", repeat=n))
    index = SlipIndex(labels)
    for label in labels:
        assert index.near(label) == [each for each in labels if is_slip(label, each)]


def tree(labels, parents, owners=(), positions=(), functions=None):
    return Tree(
        format="export" if functions else "discbracket",
        id=None,
        span=Span(1, 1, 1, 2),
        labels=labels,
        parents=parents,
        functions=functions,
        words=["word"] * len(owners),
        positions=positions,
        owners=owners,
        node_span=Span,
        word_span=Span,
    )


def test_the_queries_of_a_tree():
    crossing = tree(["S", "VP-OC-1", "V", "N", "V"], [-1, 0, 1, 1, 0], [2, 3, 4], [2, 0, 1])
    assert (crossing.children(0), crossing.children(2)) == ([1, 4], [])
    assert (crossing.ancestors(3), crossing.ancestors(0)) == ([1, 0], [])
    assert crossing.descendants(0) == [1, 2, 3, 4]
    assert (crossing.words_under(1), crossing.words_under(4)) == ([1, 0], [2])
    assert (crossing.category(1), crossing.functions_of(1)) == ("VP", ("OC",))


def test_a_field_for_functions_leaves_the_label_whole():
    export = tree(["R-SIMPX", "N"], [-1, 0], functions=["--", "ON-MOD"])
    assert (export.category(0), export.functions_of(0)) == ("R-SIMPX", ())
    assert export.functions_of(1) == ("ON-MOD",)


def test_the_queries_end_on_a_cycle():
    ring = tree(["A", "B", "C"], [1, 0, 1])
    assert (ring.ancestors(2), ring.ancestors(0), ring.descendants(0)) == ([1, 0], [1], [1, 2])
