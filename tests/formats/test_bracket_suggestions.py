"""A syntax error whose help names the place of a bracket carries that as an edit."""

import pytest

from tests.running import GOOD_TREE, found, only

WRAPPED = "( (S (NP (D the)\n         (N öwls))\n     (VP (V hunt)))\n  (ID A,.1))"


def suggested(name, content):
    suggestion = only(found(name, content)).suggestion
    if suggestion is None:
        return None
    lines = content.replace("→", "\t").split("\n")
    for line, column, _, end, text in sorted(suggestion.edits, reverse=True):
        lines[line - 1] = lines[line - 1][: column - 1] + text + lines[line - 1][end - 1 :]
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("right", "old", "new"),
    [
        (WRAPPED, "öwls))", "öwls)"),
        (WRAPPED, "öwls))", "öwls"),
        (WRAPPED, "the)", "the))"),
        (WRAPPED, "1))", "1)"),
        (WRAPPED, "1))", "1)))"),
        ("(S (NP (D a) (N b))\n   (V c))", "a)", "a"),
        ("( (S (N a)\n     (V b)) (ID A,.1))", "b))", "b)"),
        (WRAPPED, "(VP", "((VP"),
        ("(S (N ö) (V b))", "ö)", "ö"),
        ("(S (NP (N a)) (V b))", "(NP", "NP"),
        ("(S (NP (N a)) (V b))", "(S", "S"),
        ("(S (L -LRB-) (N a) (R -RRB-))", "-LRB-) (N a) (R -RRB-", "() (N a) (R )"),
        ("(S (N a) (R -RRB-))", "-RRB-", ")"),
    ],
)
def test_the_suggestion_restores_the_tree(right, old, new):
    content = f"{GOOD_TREE}{right}\n{GOOD_TREE}"
    assert suggested("a.psd", content.replace(right, right.replace(old, new))) == content


def test_an_id_and_a_comment_stay_around_the_mended_tree():
    line = "sí\t(S (N 0=a) (V 1=b))\ta comment\n"
    assert suggested("a.dbr", line * 4 + line.replace("a)", "a")) == line * 5


@pytest.mark.parametrize(
    "tree",
    [
        "(S (NP (D a) (N b) (VP (V c)))",
        "(S (NP (N a))\n   (VP (V b)\n       (NP (N",
        WRAPPED.replace("( (S", "( S"),
        "(S (NP (N a))) (VP (V b)))",
    ],
)
def test_there_is_none_where_the_place_is_unknown(tree):
    assert suggested("a.psd", f"{GOOD_TREE}{tree}\n") is None
