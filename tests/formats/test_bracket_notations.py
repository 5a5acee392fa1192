"""A notation that is accepted is also read, and counting it gives what building the trees gives."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.running import found, in_blocks, only, places
from ucslint import lint_paths, lint_text

SPACED = "( S ( NP ( N owls ) ) ( V hunt ) )\n"
NUMBERED = "(0 (1 S (2 NP (3 N owls))\n       (10 V hunt))\n  (12 ID A,{}))\n\n"
NOTATIONS = {
    "spaced": (SPACED * 4, "( V"),
    "spaced root": ("( S (NP (N owls)) (V hunt))\n" * 4, "(V"),
    "numbered": ("".join(map(NUMBERED.format, range(4))), "(10 V"),
}
LEMMAS = "(S (NP (N owls (lemma owl))) (V hunt (lemma hunt)))\n"


def text_at(content, finding):
    return content.split("\n")[finding.line - 1][finding.column - 1 : finding.end_column - 1]


@pytest.mark.parametrize("notation", NOTATIONS)
def test_detached_labels_are_one_note(notation):
    note = only(found("a.psd", NOTATIONS[notation][0], format="bracket", notes=True))
    assert (note.rule, note.severity) == ("bracket/detached-label", "note")


@pytest.mark.parametrize("notation", NOTATIONS)
def test_a_schema_sees_detached_labels(notation, write):
    content, node = NOTATIONS[notation]
    write("a.mrg", content)
    write("ucslint.toml", 'format = "bracket"\n[options."policy/label-inventory"]\ntags = ["N"]\n')
    first = lint_paths(["a.mrg"]).diagnostics[0]
    assert (first.rule, text_at(content, first)) == ("policy/label-inventory", node)


@pytest.mark.parametrize("notation", NOTATIONS)
def test_a_pattern_sees_detached_labels(notation, write, cli):
    write("a.out", NOTATIONS[notation][0])
    arguments = "a.out", "--fail-on", "warning", "--find"
    assert cli(*arguments, "S < (NP < (N < owls))").code == 1
    assert cli(*arguments, "S < (NP < V)").code == 0


def test_faults_are_found_and_placed_among_detached_labels():
    content = SPACED * 9 + "( S ( NP ( N ) ) ( V hünt ) )\n( S ( N ü ) ( V a b ) )\n( S ( N a )\n"
    assert places(found("a.mrg", content, format="bracket")) == [
        ("bracket/frontier", 10, 10),
        ("bracket/several-words", 11, 19),
        ("bracket/syntax", 12, 1),
    ]


def test_the_ids_of_numbered_trees_are_read():
    content = "".join(map(NUMBERED.format, (1, 2, 2)))
    assert only(found("a.psd", content, format="bracket")).rule == "bracket/repeated-id"


@pytest.mark.parametrize(
    "tree", ["(3 (2 New York) (4 (2 is) (4 great)))\n", "( ( grey mice ) ( ( hide well ) . ) )\n"]
)
def test_scores_and_words_are_not_taken_for_detached_labels(tree):
    said = found("a.mrg", tree * 5, format="bracket", notes=True)
    assert "bracket/detached-label" not in {each.rule for each in said}


@pytest.mark.parametrize(("tree", "each"), [(LEMMAS, 2), (SPACED, 4)])
def test_a_convention_has_its_true_count_and_unfolds_to_each_place(tree, each):
    options = {"format": "bracket", "notes": True}
    assert f"({300 * each:,} times)" in only(found("a.mrg", tree * 300, **options)).message
    unfolded = in_blocks("a.mrg", tree.encode() * 300, 999, unfold=True, **options).diagnostics
    assert len({(place.line, place.column) for place in unfolded}) == 300 * each


LEAVES = [
    *["(N owls (lemma owl))"] * 6,
    "(N a)",
    "(N (lemma a))",
    "(N a b (lemma a))",
    "(N a (lemma a b))",
    "(N a (lemma a) (lemma b))",
    "(N a (lemma a) b)",
    "(NP (N a) (lemma a))",
    "( a (lemma a))",
    "(N a\n  (lemma a))",
    "(N a (lemma ))",
    "(N *T*-1 (lemma a))",
    "(N a (lemma *T*-1))",
    "(N a-1 (lemma a))",
    "(N-1 a (lemma a))",
    "(N=1 a (lemma a))",
    "(N \\( (lemma \\)))",
    "(N a (lemma a)",
    "(ID a1)",
]


@settings(max_examples=60)
@given(st.lists(st.lists(st.sampled_from(LEAVES), min_size=1, max_size=3), max_size=20))
def test_counting_lemma_nodes_gives_the_report_that_building_every_tree_gives(trees):
    content = LEMMAS * 400 + "".join(f"(S {' '.join(leaves)})\n" for leaves in trees)
    options = {"format": "bracket", "notes": True}
    counted = in_blocks("a.mrg", content.encode(), 700, **options)
    built = in_blocks(
        "a.mrg", content.encode(), None, extend_select=["policy/continuous"], **options
    )
    assert counted.diagnostics == built.diagnostics
    assert counted.files[0].records == built.files[0].records


def test_a_plug_in_is_shown_every_tree_with_lemma_nodes(write, cli):
    write("a.mrg", LEMMAS * 300 + LEMMAS.replace("owls", "bats"))
    write(
        "own.py",
        "from ucslint import Example, rule\n"
        "from ucslint.model.trees.brackets import BracketTree\n"
        '@rule("own/bats", on=BracketTree, valid=Example("a.mrg", "(N a)"),\n'
        '      invalid=Example("a.mrg", "(N a bats)", at=(1, 1)))\n'
        "def check(tree):\n"
        '    """No bats."""\n'
        '    if "bats" in tree.words:\n'
        '        yield tree.finding("bats")\n',
    )
    assert "a.mrg:301" in cli("--plugin", "own.py", "a.mrg").out


@pytest.mark.parametrize("tree", ["(S ( ) (V b))", "(S (N a ( )) (V b))", "(S (N a) ( ))", "( )"])
def test_an_empty_pair_is_not_called_a_raw_parenthesis(tree):
    report = lint_text(f"(S (N a))\n{tree}\n", name="a.mrg")
    assert only(report.diagnostics).message == "an empty pair of brackets"
