"""The frames say what the trees and sentences say, whichever way they are made."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.running import FIXTURES, GOOD_TREE
from ucslint import Example, lint_paths, lint_text, rule
from ucslint.model.dependencies.token_columns import Tokens
from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS
from ucslint.model.sentence import Address, Deferred
from ucslint.model.trees.nodes import Nodes

EXAMPLE = Example("a.mrg", GOOD_TREE)
SHAPE = ("label", "word", "depth", "parent", "end", "first", "last")
TREES = st.recursive(
    st.tuples(st.sampled_from(["N", "V-é"]), st.sampled_from(["owl", "猫", "a\xa0b"])),
    lambda below: st.tuples(st.sampled_from(["S", "N"]), st.lists(below, min_size=1, max_size=3)),
    max_leaves=8,
)


def frames(content, name, on=Nodes, take=lambda block: block.frame):
    seen = []

    @rule("local/see", on=on, valid=EXAMPLE, invalid=EXAMPLE)
    def see(block):
        seen.append(take(block))
        yield from ()

    assert lint_text(content.replace("→", "\t"), name=name, rules=[see]).problems == ()
    return seen


def written(tree, gap, count=None):
    label, below = tree
    if isinstance(below, str):
        return f"({label} {below if count is None else f'{next(count)}={below}'})"
    return f"({label}{gap}{gap.join(written(each, gap, count) for each in below)})"


def test_a_row_for_each_node():
    [frame] = frames("( (S (NP (D the) (N owl))\n     (V hunts)))\n(X y)\n", "a.mrg")
    assert frame.select("sentence", "index", *SHAPE).rows() == [
        (0, 0, "", None, 0, None, 5, 0, 2),
        (0, 1, "S", None, 1, 0, 5, 0, 2),
        (0, 2, "NP", None, 2, 1, 4, 0, 1),
        (0, 3, "D", "the", 3, 2, 3, 0, 0),
        (0, 4, "N", "owl", 3, 2, 4, 1, 1),
        (0, 5, "V", "hunts", 2, 1, 5, 2, 2),
        (1, 0, "X", "y", 0, None, 6, 3, 3),
    ]


@settings(max_examples=20)
@given(st.lists(TREES, min_size=1, max_size=3), st.sampled_from(["", " ", "\n\t "]))
def test_the_text_and_the_built_trees_give_one_frame(trees, gap):
    plain = "".join(written(tree, gap) + "\n" for tree in trees)
    indexed = "".join(written(tree, " ", iter(range(99))) + "\n" for tree in trees)
    [quick], [built] = frames(plain, "a.mrg"), frames(indexed, "a.dbr")
    columns = ("sentence", "index", *SHAPE)
    assert quick.select(columns).rows() == built.select(columns).rows()


@pytest.mark.parametrize("space", [" ", "  ", "\t", "\n   "])
def test_any_word_after_any_white_space_is_kept(space):
    words = ['"', "#", "NA", "null", "a,b", "\\", "\ufeffx", "a\u2028b", "label"]
    [frame] = frames("((S " + "".join(f"(N{space}{word} )" for word in words) + " ))\n", "a.mrg")
    assert frame["label"].to_list() == ["", "S", *"N" * len(words)]
    assert frame["word"].to_list() == [None, None, *words]


@settings(max_examples=20)
@given(st.lists(TREES, min_size=1, max_size=3))
def test_the_skeleton_and_the_sums_agree_with_the_frame(trees):
    def take(nodes):
        return nodes.frame, nodes.skeleton, nodes.sum_over_children(nodes.frame["row"] + 1)

    text = "".join(written(tree, " ") + "\n" for tree in trees)
    [(frame, skeleton, sums)] = frames(text, "a.mrg", take=take)
    assert skeleton.equals(frame.drop("label", "function", "first", "last"))
    links = frame.select("row", "parent").rows()
    assert sums.to_list() == [
        sum(child + 1 for child, parent in links if parent == row) or None for row, _ in links
    ]


def test_children_come_in_the_order_of_their_first_words():
    [frame] = frames("(S (V 1=is) (VP (A 2=rich) (N 0=John)))\n", "a.dbr")
    assert frame.select("label", "index", "first", "last").rows() == [
        ("S", 0, 0, 2),
        ("VP", 2, 0, 2),
        ("N", 4, 0, 0),
        ("A", 3, 2, 2),
        ("V", 1, 1, 1),
    ]


def test_a_word_without_a_tag_has_a_row_of_its_own():
    [frame] = frames("(S owls (V hunt))\n", "a.mrg")
    assert frame.select("label", "word", "parent").rows() == [
        ("S", None, None),
        (None, "owls", 0),
        ("V", "hunt", 0),
    ]


def test_a_row_for_each_token():
    text = "1→Yes→_→UH→_→_→0→root\n\n1→_→_→N→NN→_→2→nsubj\n2→go→go→V→VB→_→0→root\n"
    [frame] = frames(text, "a.conll", Tokens)
    assert frame.select("form", "lemma", "tag", "head", "is_root").rows() == [
        ("Yes", None, "UH", None, True),
        ("_", None, "N", 2, False),
        ("go", "go", "V", None, True),
    ]


def test_a_sentence_of_any_format_is_found_again_by_its_address():
    def firsts(block):
        return [
            (Address(*address), block.locate(row)[0].sentence())
            for address, row in zip(
                block.addresses.rows(), block.frame.filter(index=0)["row"], strict=True
            )
        ]

    def again(files):
        for address, words in (each for items in files.values() for item in items for each in item):
            yield Deferred((address,), lambda s, w=words: s.finding_at(0, str(s.sentence() == w)))

    rules = [
        rule(
            f"local/{kind.__name__.lower()}",
            on=kind,
            gather=firsts,
            across_files=True,
            valid=EXAMPLE,
            invalid=EXAMPLE,
        )(again)
        for kind in (Nodes, Tokens)
    ]
    report = lint_paths(FIXTURES / "valid", rules=rules, isolated=True)
    assert report.problems == ()
    assert {each.message for each in report.diagnostics} == {"True"}
    formats = {file.format for file in report.files if file.diagnostics}
    assert formats == {*TREE_FORMATS, *DEPENDENCY_FORMATS}


def test_small_files_share_a_frame_and_keep_their_findings(write):
    sizes = []

    @rule("local/bats", on=Nodes, valid=EXAMPLE, invalid=EXAMPLE)
    def bats(nodes):
        sizes.append(nodes.size)
        for row in nodes.frame.filter(word="Bats")["row"]:
            yield nodes.finding(row, "bats")

    write("a.mrg", GOOD_TREE)
    write("b.mrg", GOOD_TREE + GOOD_TREE.replace("Owls", "Bats"))
    found = lint_paths(".", rules=[bats]).diagnostics
    assert ([(each.path, each.line, each.column) for each in found], sizes) == (
        [("b.mrg", 2, 4)],
        [9],
    )
