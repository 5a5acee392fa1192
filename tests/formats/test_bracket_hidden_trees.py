"""What the reader passes over cannot swallow trees, and damage does not become a style."""

import re

import pytest

from tests.running import found, in_blocks, lines, only
from ucslint import lint_text

TREE = "(ROOT (S (NP (DT the) (NNS owls)) (VP (VBP hunt) (NP (DT some) (NNS mice))) (. .)))\n"
WRAPPED = "( (IP (NP (N owls))\n      (VP (V hunt))))\n\n"
ONE_NODE_A_LINE = "(ROOT\n  (NP\n    (DT the)\n    (NNS owls)))\n"


def verdict(content):
    report = lint_text(content, name="a.mrg", format="bracket")
    return {each.severity for each in report.diagnostics}


@pytest.mark.parametrize(
    ("opener", "closer"), [("/*", "*/"), ("/~*", "*~/"), ("<+", "+>"), ("<!--", "-->")]
)
@pytest.mark.parametrize("size", [None, 9])
def test_a_comment_that_holds_another_opener_is_never_closed(opener, closer, size):
    content = f"{WRAPPED}{opener} seen\n\n{WRAPPED * 3}{opener} done {closer}\n{WRAPPED}"
    report = in_blocks("a.psd", content.encode(), size)
    finding = only(report.diagnostics)
    assert (finding.severity, finding.line, "to line 15" in finding.help) == ("error", 4, True)
    assert (report.files[0].records, report.files[0].complete) == (2, False)


@pytest.mark.parametrize(
    ("usual", "odd"),
    [
        (TREE, f"# {TREE}"),
        (f"# a comment\n{TREE}", f"# a comment{TREE}"),
        (f"# a comment\n{TREE}", f"# s7 {TREE}"),
        (TREE, f"/*\n{TREE}*/\n"),
        (TREE, f"<!-- {TREE.strip()} -->\n"),
        (ONE_NODE_A_LINE, f"/*\n{ONE_NODE_A_LINE}*/\n"),
        (ONE_NODE_A_LINE, re.sub(r"(?m)^(?=.)", "% ", ONE_NODE_A_LINE)),
        (f"<s>\n{TREE}</s>\n", f"<s>7 {TREE.strip()}</s>\n"),
        (f"{TREE.strip()}→-1.5\n", f"{TREE.strip()}→-1.5{TREE.strip()}→-2.5\n"),
        (f"s1→{TREE}", f"s1 {TREE.strip()}→{TREE}"),
    ],
)
@pytest.mark.parametrize("at_top", [False, True])
def test_a_tree_in_what_is_passed_over_is_a_warning(usual, odd, at_top):
    before = "" if at_top else usual * 5
    finding = only(found("a.mrg", before + odd + usual * 5, format="bracket"))
    assert (finding.rule, finding.severity) == ("bracket/hidden-tree", "warning")
    assert before.count("\n") < finding.line <= (before + odd).count("\n")


def test_a_tree_in_a_discbracket_comment_is_a_warning():
    line = "(S (N 0=owls) (V 1=hunt))→a comment"
    assert lines(found("a.dbr", f"{line}\n{line}{line}\n")) == [("bracket/hidden-tree", 2)]


@pytest.mark.parametrize(
    "comment",
    [
        f"# predicted = {TREE}",
        "# as in (Aho (1972 edition)), see (a) and (b)\n",
        "/* all of data/*.psd */\n",
        "/*\nPREFACE:\nnode: $ROOT\nquery: (S exists) AND\n((NP exists) OR (VP exists))\n*/\n",
    ],
)
def test_a_comment_may_have_brackets(comment):
    assert found("a.mrg", (comment + TREE) * 4, format="bracket") == ()


DAMAGE = {
    "brackets stripped": lambda tree: re.sub(r"[()]", "", tree),
    "square brackets": lambda tree: tree.replace("(", "[").replace(")", "]"),
    "only the words left": lambda tree: "the owls hunt some mice .\n",
    "outer brackets stripped": lambda tree: tree[1:-2] + "\n",
    "commented out": lambda tree: f"# {tree}",
    "one kind of tag lost": lambda tree: re.sub(r"\(DT (\w+)\)", r"\1", tree),
    "words and their spaces lost": lambda tree: re.sub(r" [^\s()]+\)", ")", tree),
}


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("pattern", ["x" * 6 + "." * 54, "xxxx..xx." * 6, "xxx..x" * 10, "x" * 60])
def test_more_damage_gets_no_milder_verdict(damage, pattern):
    def damaged(marks):
        return "".join(DAMAGE[damage](TREE) if mark == "x" else TREE for mark in marks)

    one, more = verdict(damaged("." * 30 + "x" + "." * 29)), verdict(damaged(pattern))
    assert one
    assert "error" in more or more == one == {"warning"}


@pytest.mark.parametrize(("untagged", "expected"), [(40, {"warning"}), (60, set())])
def test_words_without_tags_are_a_notation_only_if_nearly_all_are_so(untagged, expected):
    bare = re.sub(r"\([^\s()]+ ([^\s()]+)\)", r"\1", TREE)
    assert verdict(bare * untagged + TREE * (60 - untagged)) == expected


def test_tags_that_are_lost_under_many_labels_are_one_warning():
    content = re.sub(r"\((?:DT|VBP) (\w+)\)", r"\1", TREE) * 20
    assert only(found("a.mrg", content)).severity == "warning"


def test_a_long_file_that_only_starts_without_tags_has_lost_them():
    bare = re.sub(r"\([^\s()]+ ([^\s()]+)\)", r"\1", TREE)
    assert verdict(bare * 600 + TREE * 300) == {"warning"}


@pytest.mark.parametrize(
    ("format", "content"),
    [
        ("bracket", f"# s1 {TREE}" * 3),
        ("bracket", "/*\nno hits\n*/\n"),
        ("discbracket", "# to do\n"),
        ("export", "%% to do\n#FORMAT 4\n"),
        ("conllu", "# newdoc id = a\n"),
    ],
)
def test_a_treebank_without_a_sentence_is_an_error(format, content):
    finding = only(found("a", content, format=format))
    assert (finding.rule, finding.severity) == ("file/empty", "error")
