import re
from random import Random

import pytest
from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from tests.generate import treebanks
from tests.report.samples import SAGA, arcs, diagnostic, tangle, tree
from tests.running import found, only
from ucslint.findings.views import ArcView, TreeView
from ucslint.report.diagnostic import render
from ucslint.report.drawing import draw, running_text
from ucslint.report.outline import Outline
from ucslint.report.terminal import wrapped

HEARING = """A/DET/2/det hearing/NOUN/4/nsubj is/AUX/4/aux scheduled/VERB/0/root on/ADP/7/case
    the/DET/7/det issue/NOUN/2/nmod today/NOUN/4/obl"""


def drawn(view, width=76, step=0):
    return [row.plain for row in draw(view, "red", width, step).rows]


def view_of(name, content):
    return only(found(name, content))._detail.view


def said(view):
    return " ".join(row.plain for row in running_text(view, "red", 76))


def test_branches_cross_and_the_faulty_node_is_marked():
    assert drawn(view_of("a.dbr", "(S (VP (VB 0=is) (JJ 3=rich)) (NP 1=John))\n")) == [
        "   S",
        " ┌─┴──┐",
        "VP   NP",
        " ├────│─────┐",
        "VB    │   >JJ<",
        " │    │     │",
        "is  John  rich",
    ]


def test_parent_sisters_and_children_are_drawn_and_the_rest_is_folded():
    assert drawn(tree(SAGA)) == [
        "under IP-MAT > PP > NP > CP-REL",
        "                              IP-SUB",
        "   ┌───────┬──────┬──────┬───────┴───────┬──────────────────────┐",
        "NP-OB1  NP-SBJ  HVDI    VBN            >PP<                 ADVP-TMP",
        "   │       │      │      │        ┌──────┴──────┐               │",
        "   │       │      │      │        P            NP               │",
        "   │       △      │      │        │             △               △",
        " *T*-1    we     had  planted  behind  the half-built barn  long ago",
    ]


def test_the_sentence_has_neither_lemmas_nor_markup():
    assert said(tree(SAGA)) == (
        "The old owl sat in the oak 0 that *T*-1 we had planted >behind the half-built barn< "
        "long ago ."
    )
    assert said(tree("( (S (A well-known) (!N owls) (V hunt)))")) == "well-known >owls< hunt"


def test_each_stretch_of_a_discontinuous_node_is_marked():
    assert said(tree("(S (!VP (VB 0=is) (JJ 2=rich)) (NP 1=John))")) == ">is< John >rich<"


def test_each_step_shows_more_until_the_tree_is_whole():
    steps = [draw(tree(SAGA), "red", 76, step) for step in range(7)]
    labels = [sum(len(re.findall(r"[A-Z][-\w]*", row.plain)) for row in e.rows[1:]) for e in steps]
    assert labels[:6] == sorted(set(labels))
    assert [each.is_whole for each in steps] == [False] * 5 + [True] * 2
    assert steps[-1].step == 5


def test_functions_are_part_of_the_labels():
    view = view_of("a.export", "#BOS 1\na→A→--→HD→500\n#500→NP→--→SB→0\n#501→X→--→--→500\n#EOS 1\n")
    assert [row.split() for row in drawn(view)[:3:2]] == [["NP-SB"], ["A-HD", ">X<"]]


def test_a_cycle_is_cut_at_the_marked_node():
    finding = only(
        found("a.export", "#BOS 1\na→A→--→--→500\n#500→X→--→--→501\n#501→Y→--→--→500\n#EOS 1\n")
    )
    text = render(finding, 80, draw=True, ascii_only=True).plain
    rows = [line.partition("| ")[2].strip() for line in text.split("\n")]
    start = rows.index(">Y< (under X)")
    assert rows[start : start + 7] == [">Y< (under X)", "|", "X", "|", "A", "|", "a"]


def test_far_sisters_are_counted():
    rows = drawn(tree(f"(S {'(A aaa) ' * 40}(!B b) {'(A aaa) ' * 40})"), width=50)
    assert " ".join(rows[2].split()) == "(37 more) A A A >B< A A (38 more)"


def test_no_label_or_word_is_overdrawn():
    for seed in range(100):
        root = treebanks.tree(Random(seed))
        root.children[0].label = "A-LONG-LABEL"
        view = tree(treebanks.brackets(root, "{position}={word}"))
        rows = drawn(view, step=99)
        labels = [word for row in rows[:-1:2] for word in row.replace("│", " ").split()]
        assert sorted(labels) == sorted(view.labels), seed
        assert rows[-1].split() == [node.word for node in root.words()]


def test_arcs_cross_and_the_faulty_token_is_marked():
    assert drawn(arcs(HEARING, 6)) == [
        "   ╭───▸ 1 A          DET   det",
        " ╭─┼───▸ 2 hearing    NOUN  nsubj",
        " ├─│───▸ 3 is         AUX   aux",
        "─┼─│───▸ 4 scheduled  VERB  root",
        " │ │ ╭─▸ 5 on         ADP   case",
        " │ │ ├─▸ 6 the        DET   det",
        " │ ╰─┴─▸ 7 >issue<    NOUN  nmod",
        " ╰─────▸ 8 today      NOUN  obl",
    ]


def test_a_long_dependency_sentence_is_folded():
    more = " ".join(f"w{n}/X/8/dep" for n in range(20))
    assert drawn(arcs(f"{HEARING} {more}", 1)) == [
        "   ╭─▸ 1 A          DET   det",
        " ╭─┼─▸ 2 >hearing<  NOUN  nsubj",
        " ├─│─▸ 3 is         AUX   aux",
        "─┼─│─▸ 4 scheduled  VERB  root",
        " │ ╰─▸ 7 issue      NOUN  nmod   [on the issue]",
        " ╰───▸ 8 today      NOUN  obl    [today w0 w1 w2 w3 w4 w5 w6 w7 w8 w9 … w19]",
    ]


def test_a_cycle_and_a_missing_head_are_named():
    rows = drawn(arcs("a/A/2/x b/B/1/y c/C/_/z", 0))
    assert rows[0].endswith("(its head 2 closes a cycle)")
    assert rows[2].endswith("(no head)")


def test_right_to_left_words_keep_their_columns():
    assert drawn(tree("(S (!A שלום) (B עולם))"))[-1].split() == ["שלום\u200e", "עולם\u200e"]


def test_any_sentence_fits_and_shows_its_mark():
    for seed in range(100):
        view = tangle(Random(seed))
        rows = drawn(view)
        text = running_text(view, "red", 76)
        assert max(map(cell_len, [*rows, *(row.plain for row in text)]), default=0) <= 76, seed
        assert "\x1b" not in "".join(rows)
        assert view.marked is None or ">" in "".join(rows[rows[0].startswith("under") :]), seed
        assert draw(view, "red", 76, 99).is_whole, seed


@pytest.mark.parametrize("shape", ["deep", "flat", "ring"])
@pytest.mark.parametrize("kind", [TreeView, ArcView])
def test_a_huge_sentence_has_a_small_drawing(shape, kind):
    size = 5000
    nodes, names = range(size), ["x"] * size
    parents = [-1, *[0] * (size - 1)] if shape == "flat" else [n - 1 for n in nodes]
    parents[0] = size - 1 if shape == "ring" else -1
    if kind is TreeView:
        view = TreeView(names, parents, names, nodes, nodes, size // 2)
    else:
        view = ArcView(names, names, parents, names, size // 2)
    lines = render(diagnostic(view=view), 120, draw=True).plain.split("\n")
    assert len(lines) <= 18
    assert max(map(len, lines)) <= 80
    assert sum(">x" in line for line in lines) == 2


def test_a_guess_stands_above_its_counterpart():
    each = diagnostic(view=tree("(S (!A a))"), counterpart=tree("(S (!B b))"), certainty=1)
    assert render(each, 80).plain.split("\n")[2:] == [
        "  | >a<",
        " ==> b.psd:7:1: as usual",
        "  | >b<",
        "  = help: mend it",
    ]
    text = render(each, 80, draw=True).plain
    assert text.index(">A<") < text.index("b.psd:7") < text.index(">B<")


def test_wrapping_makes_no_command_for_a_runner():
    text = render(diagnostic("::error::x " * 30), 60, wrap=True).plain
    assert max(map(len, text.split("\n"))) <= 61
    assert not any(line.lstrip().startswith("::") for line in text.split("\n"))


def test_the_findings_of_one_sentence_share_its_outline_and_keep_their_own_marks():
    view = tree(SAGA)
    marks = [None, *range(len(view.labels))]
    shared = [Outline.of(view._replace(marked=mark)) for mark in marks]
    assert shared[0].words is shared[view.marked + 1].words
    for mark, outline in zip(marks, shared, strict=True):
        own = Outline(view._replace(marked=mark))
        assert (outline.centre, outline.words, outline.children) == (
            own.centre,
            own.words,
            own.children,
        )


@pytest.mark.parametrize("letters", ["ab ", "aðb.  ", "abcdefghijk ", "a木b ", "ab\u0301 \t"])
def test_lines_are_broken_where_rich_breaks_them(letters):
    random, console = Random(0), Console()
    for _ in range(200):
        text = Text("".join(random.choices(letters, k=60)).strip())
        text.stylize("red", 10, 40)
        width = random.randint(5, 25)
        expected = list(text.wrap(console, width))
        for line in expected:
            line.rstrip()
        assert wrapped(text, width) == expected
