"""What a pattern matches."""

import random
from functools import cache

import pytest
from nltk import ParentedTree
from nltk.tgrep import _build_tgrep_parser

from tests.running import found, only
from ucslint import lint_text
from ucslint.formats.bracket.scanner import scan
from ucslint.formats.bracket.trees import build_trees
from ucslint.formats.bracket.unbuilt import UnbuiltBracketTrees
from ucslint.formats.columns import columns_of
from ucslint.model.trees.tree import Tree
from ucslint.patterns.tgrep.blocks import matches_in
from ucslint.patterns.tgrep.examples import Example
from ucslint.patterns.tgrep.syntax import parse
from ucslint.patterns.tgrep.terms import matches

SIGNS = "< > << >> <, >, <- >- <' <2 >2 <3 <-2 >-2 <: >: <<, >>, <<' >>' . , .. ,, $ $. $, $.. $,,"
NAMES = ["A", "B", "AB", '"B"', "/^A/", "/B$/", "/(?=a)/", "*", "*", "A|b", "a", "/[ab]/|AB"]


class Node(ParentedTree):
    """Serves for words too, since NLTK's own know neither their parents nor their neighbours.

    Its `>>,` and `>>'` would take a node for any that is equal to it.
    """

    def __eq__(self, other):
        return self is other

    def __bool__(self):
        return True


def some_tree(rng, is_regular, depth=0):
    label, word = rng.choice(["A", "B", "AB"]), rng.choice("abA")
    if depth == 3 or rng.random() < 0.3:
        return f"({label} {word})"
    children = [some_tree(rng, is_regular, depth + 1) for _ in range(rng.randint(1, 3))]
    if not is_regular and rng.random() < 0.5:
        children.insert(rng.randint(0, len(children)), rng.choice([word, "(B)"]))
    return f"({label} {' '.join(children)})"


def some_links(rng, depth):
    def link():
        if depth and rng.random() < 0.2:
            body = f"[{some_links(rng, depth - 1)}]"
        elif depth and rng.random() < 0.4:
            body = f"{rng.choice(SIGNS.split())} ({rng.choice(NAMES)} {some_links(rng, depth - 1)})"
        else:
            body = f"{rng.choice(SIGNS.split())} {rng.choice(NAMES)}"
        return rng.choice(["", "", "!"]) + body

    return rng.choice([" ", " & ", " | "]).join(link() for _ in range(rng.randint(1, 2)))


@cache
def nltks_parser():
    """`tgrep_compile` would build it anew for each pattern."""
    return _build_tgrep_parser(True)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("is_regular", [True, False])
def test_the_matches_are_those_of_nltk(is_regular):
    rng = random.Random(is_regular)
    texts = [some_tree(rng, is_regular) for _ in range(6)]
    trees = [next(build_trees(Tree, scan(text, False), text, 1, "bracket")) for text in texts]
    run = UnbuiltBracketTrees(
        "bracket", [text.encode() for text in texts], range(6), trees.__getitem__
    )
    nodes = columns_of([("a", run)] if is_regular else [("a", tree) for tree in trees])
    ours = [
        (row, is_word)
        for row, label, word in nodes.frame.select("row", "label", "word").rows()
        for is_word in (False, True)[: 1 + (label is not None and word is not None)]
    ]
    wholes = [Node.fromstring(text) for text in texts]
    for whole in wholes:
        for position in whole.treepositions("leaves"):
            whole[position] = Node(whole[position], [])
    theirs = [node for whole in wholes for node in whole.subtrees()]
    examples = [Example(tree) for tree in trees]
    patterns = [f"A|a {sign} B|b" for sign in SIGNS.split()]
    patterns += [f"{rng.choice(NAMES)} {some_links(rng, 2)}" for _ in range(40)]
    for pattern in patterns:
        [predicate], term = nltks_parser().parse_string(pattern, parse_all=True), parse(pattern)
        expected = [bool(predicate(node)) for node in theirs]
        in_block = set(zip(*matches_in(term, nodes), strict=True))
        assert [each in in_block for each in ours] == expected, pattern
        alone = [(each, matches(term, each, each.everything)) for each in examples]
        assert [n.id in ids for each, ids in alone for n in each.nodes] == expected, pattern


def at(pattern, name, content):
    every = found(name, content, find=pattern)
    return [(each.line, each.column) for each in every if each.rule == "project/find"]


@pytest.mark.parametrize(
    ("pattern", "columns"),
    [
        ("NP-SBJ", [4, 24]),
        ("NP-SBJ-1", [4]),
        ("NP", []),
        ("/[0-9]/ < *", []),
        ('"*T*-1"', [34]),
        ("/^NP/ < !N", [24]),
        ("* < owls|/T/", [14, 24]),
        ("!/^[NS]/", [17, 34]),
        ("/(?i)^n$/", [14]),
        ("/^[[:lower:]]+$/", [17]),
    ],
)
def test_labels_lose_their_indices_and_words_are_leaves(pattern, columns):
    tree = "(S (NP-SBJ-1 (N owls)) (NP-SBJ=2 *T*-1))\n"
    assert at(pattern, "a.mrg", tree) == [(1, column) for column in columns]


def test_a_word_without_a_tag_is_found_at_its_place():
    assert at("b $, N", "a.mrg", "(S (N b))\n(S b (N a) b b)\n") == [(2, 12)]


CROSSING = """\
#BOS 1
Mäuse→NN→--→OA→500
haben→VA→--→HD→501
sie→PP→--→SB→501
gejagt→VV→--→HD→500
.→$.→--→--→0
#500→VP→--→OC→501
#501→S→--→--→0
#EOS 1
"""


@pytest.mark.parametrize(
    ("pattern", "lines"),
    [
        ("VP", [7]),
        ("VP-OC", [7]),
        ("/-HD$/", [3, 5]),
        ("/--/", []),
        ("* >, S", [7]),
        ("/^[A-Z]+$/ ,, VP", [3, 4]),
        ("/^[A-Z]+$/ .. VV", [2, 3, 4]),
        ("/^[A-Z]+$/ . VA", [2, 7]),
        ("/^[A-Z]+$/ , PP", [5]),
        ('S $. "$."', [8]),
        ("gejagt , sie", [5]),
    ],
)
def test_functions_and_crossing_branches(pattern, lines):
    assert [line for line, _ in at(pattern, "a.export", CROSSING)] == lines


def test_a_deep_and_a_wide_tree():
    deep, wide = "(A " * 3000 + "a" + ")" * 3000, "(A" + " (B b)" * 3000 + ")"
    assert at("* !>> * << a", "a.mrg", f"{deep}\n{wide}\n") == [(1, 1)]
    assert at("B $ B !$.. B ,, b", "a.mrg", f"{deep}\n{wide}\n") == [(2, len(wide) - 5)]


@pytest.mark.parametrize(
    ("pattern", "columns"),
    [
        ("* <` PP", [4]),
        ("PP >` VP", [17]),
        ("* <<` hand > S", [4]),
        ("/^[A-Z]/ >>` VP", [17, 31]),
        (r"/\<hand/", [34]),
        (r"/\<and/", []),
        (r"/in\>/", [27]),
        (r"/han\>/", []),
        ("/hanx{e}/", []),
        ("/^hanx+?d$/", [34]),
        ("/^(A|B)$|^(C|D)$|^(E+)$|^(F+)$|^(G)+$|^(H)+$|^(I)+$|^(J)+$|^(K)+$|^(L)+$|^(N)+$/", [31]),
        ("V < isn't", [8]),
    ],
)
def test_what_tgrep2_means(pattern, columns):
    tree = "(S (VP (V isn't)(PP (PREP in) (N hand))))\n"
    assert at(pattern, "a.mrg", tree) == [(1, column) for column in columns]


@pytest.mark.parametrize(("pattern", "columns"), [('"*"', [7]), (r"/^[\d-]/", [13])])
def test_a_run_says_where_tgrep2_means_something_else(pattern, columns):
    report = lint_text("(S (A *) (B 1) (C d))\n", name="a.mrg", find=pattern)
    assert [each.column for each in report.diagnostics] == columns
    assert "in TGrep2" in only(report.remarks)
