"""Ids, co-indices and the policies on bracketed trees."""

import pytest

from tests.running import GOOD_TREE, found, in_blocks, lines, only, places

UNPAIRED, NUMBER = "bracket/unpaired-index", "bracket/index-number"


def numbered(*numbers):
    return "".join(f"( (S (N é))\n  (ID A,.{number}))\n\n" for number in numbers)


@pytest.mark.parametrize("size", [None, 40])
@pytest.mark.parametrize(("numbers", "line"), [((1, 2, 3, 4, 2), 14), ((1, 5, 3, 4, 5), 5)])
def test_of_two_equal_ids_the_one_out_of_sequence_is_blamed(numbers, line, size):
    report = in_blocks("a.psd", numbered(*numbers).encode(), size)
    assert places(report.diagnostics) == [("bracket/repeated-id", line, 7)]


def test_an_irregular_tree_has_its_id_too():
    content = "( (S (N é)) (ID one))\n\n( (S (N é è)) (ID one))\n"
    assert places(found("a.psd", content))[1:] == [("bracket/repeated-id", 3, 19)]


def test_the_tag_id_is_no_id():
    assert found("a.mrg", "(S (N a) (ID so))\n" * 2) == ()


@pytest.mark.parametrize(("node", "findings"), [("IP*", 0), ("$ROOT", 3)])
def test_hits_for_phrases_may_share_an_id_and_lack_an_antecedent(node, findings):
    content = f"/*\nPREFACE:\nnode:   {node}\n*/\n" + "( (IP (NP *T*-1)) (ID A,.1))\n\n" * 2
    assert len(found("a.psd", content)) == findings


@pytest.mark.parametrize(
    ("nodes", "rule"),
    [
        ("(NP-1 (N a)) (NP *T*-1) (NP (-NONE- *-1) )", None),
        ("(NP=2-1\n (N a)) (NP-2(N b)) (NP *T*-1-2)", None),
        ("(NP=1 a) (NP=1 b)", None),
        ("(NP-1;{A} a) (NP *ICH*-1)", None),
        ("(NP *exp*-1) (CP *ICH*-1)", None),
        ("(NP-1 a) (CD 3-4) (N x=1) (NP *con*-D) (CODE *XXX*-unsure) (NP *T*)", None),
        ("(NP-11 a) (NP *T*-1)", UNPAIRED),
        ("(N B-1 ) (NP *T*-1 ) (NP *T*-1 )", UNPAIRED),
        ("(NP-1 a) (NP *T*-1-2)", UNPAIRED),
        ("(NP=1 a) (NP-2 b)", UNPAIRED),
        ("(NP *exp*-1)", UNPAIRED),
        ("(NP-NaN a) (NP *T*-NaN)", NUMBER),
        ("(NP-NaN a)", NUMBER),
        ("(NP-1 a) (NP *T*-l)", NUMBER),
        ("(NP-1 a) (NP *ICH*-)", NUMBER),
    ],
)
@pytest.mark.parametrize("irregular", ["", "(COMMENT )"])
def test_coindices(nodes, rule, irregular):
    content = f"{GOOD_TREE * 2}( (S {nodes}) {irregular} (ID A,.1))\n"
    assert [each.rule for each in found("a.psd", content)] == [rule] * bool(rule)


@pytest.mark.parametrize("node", ["(NP *T*-1)", "(NP-2 *T*-1)"])
@pytest.mark.parametrize(("odd", "findings"), [(9, 9), (12, 1), (200, 1)])
def test_odd_indices_stay_warnings_however_many_there_are(node, odd, findings):
    said = found("a.mrg", GOOD_TREE * 20 + f"(S {node} (V b))\n" * odd, notes=True)
    assert [each.severity for each in said] == ["warning"] * findings


def test_the_help_names_an_index_that_is_left_over():
    assert "refers to 3" in only(found("a.mrg", "(S (NP-3 a) (NP *T*-2))\n")).help


@pytest.mark.parametrize("label", ["", "NP\n-1", "N\nP-1"])
def test_a_broken_label_is_not_also_a_lost_antecedent(label):
    assert only(found("a.mrg", f"{GOOD_TREE}(S ({label} (N a)) (NP *T*-1))\n")).rule != UNPAIRED


def test_one_tree_a_line():
    def said(content):
        return lines(found("a.mrg", content, select=["policy/one-tree-a-line"]))

    wrapped = "(S (N a b)\n   (V c))\n"
    assert said(GOOD_TREE + wrapped + "(N a) (N b)\n") == [
        ("policy/one-tree-a-line", line) for line in (2, 4)
    ]
    assert said(wrapped * 9) == [("policy/one-tree-a-line", 1)]


@pytest.mark.parametrize(
    ("tree", "most", "words"),
    [
        (lambda n: "(S" + " (N a)" * n + ")", 200, "201 words"),
        (lambda n: "(S " * n + "(N a)" + ")" * n, 200, "201 brackets"),
        (lambda n: "(S (N é" + "a" * (n - 10) + "))", 4998, "4,999 bytes"),
    ],
)
def test_the_limits_of_evalb_are_exact(tree, most, words):
    content = f"{tree(most)}\n{tree(most + 1)}\n"
    finding = only(found("a.mrg", content, extend_select=["policy/evalb-limits"]))
    assert (finding.line, words in finding.message) == (2, True)
