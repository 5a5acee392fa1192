"""What a file of bracketed trees does throughout is one note, and its faults are still found."""

import pytest

from tests.running import BAD_TREE, GOOD_TREE, found, in_blocks, lines, only, places
from ucslint import lint_text

WRAPPED = "( (IP (NP (N owls))\n      (VP (V hunt))))\n"
# A unit of a file, and words from the one note on it.
AROUND = [
    ("#1 a) owls hunt\n{}\n", 'start with "#"'),
    ("  # owls (\n{}\n", 'start with "#"'),
    ("*x* Copyright (C *x*\n*x*x*\n{}\n", 'start with "*x*"'),
    ("<S ID=1>\n{}\n</S>\n", "SGML"),
    ("<s> {} </s>\n", "SGML"),
    ("/*\n(IP query 1)\n*/\n/~*\n(owls\n*~/\n\n{}\n", "comments"),
    ("sí\t{}\n", "an id"),
    ("7|{}\n", "an id"),
    ("7: {}\n", "an id"),
    ("7\tOwls (hunt\t{}\n", "an id"),
    ("{}\t-3.5\n", "second column"),
    ("Owls (birds) hunt :)\n{}\n\n", "lines of text"),
    ("{}\n\n", "blank line"),
]
INSIDE = [
    ("(S (N owls (lemma owl)) (N New York (lemma New York)))", '"lemma" stands beside'),
    ("(S (N owls owl) (V hunt hunt))", "two tokens"),
    ("(S (N New York) (V sleeps))", "several words"),
    ("(S (N (owls)) (V (hunt)) (Z (.)))", "brackets of its own"),
    ("(S (NP owls) (VP hunt (NP mice)) .)", "words stand without tags"),
    ("(S (NP owls) , (VP hunt) .)", "punctuation"),
    ("(S (NP owls) (VP hunt) (.))", "punctuation"),
    ("( (META (COMMENT ) (AUTHOR A B)) (S (N owls)))", '"COMMENT" is left empty'),
    ("(S ( N owls ) ( V hunt ))", "a space"),
    ("(S=1 (N=2 owls))", 'after "="'),
]


def said(content, **options):
    report = lint_text(content, name="a.mrg", format="bracket", notes=True, **options)
    assert report.problems == ()
    return report.diagnostics


@pytest.mark.parametrize(("unit", "words"), AROUND)
def test_what_stands_around_each_tree_is_one_note_and_the_trees_are_checked(unit, words):
    trees = [GOOD_TREE] * 5 + ["(S (NP two words))\n", GOOD_TREE]
    content = "".join(unit.format(tree.strip()) for tree in trees)
    note, fault = said(content)
    assert (note.severity, words in note.message) == ("note", True)
    assert content.split("\n")[fault.line - 1][fault.column - 1 :].startswith("words))")
    whole, cut = (
        in_blocks("a", content.encode(), n, format="bracket", notes=True) for n in (None, 9)
    )
    assert (cut.diagnostics, cut.files[0].records) == (whole.diagnostics, 7)


@pytest.mark.parametrize(("tree", "words"), INSIDE)
def test_a_shape_in_each_tree_is_one_note_and_hides_no_other(tree, words):
    note, fault = said(f"{tree}\n" * 5 + "(S (N owls) (VP ))\n")
    assert (note.severity, words in note.message) == ("note", True)
    assert (fault.rule, fault.severity, fault.line) == ("bracket/frontier", "warning", 6)


@pytest.mark.parametrize(
    ("tree", "words"),
    [
        ("(S (N owls) (GAP ))", '"GAP" is left empty'),
        ("(S ((N owls) (V hunt)))", "no labels"),
        ("(())", "failed parses"),
    ],
)
def test_a_loss_in_each_tree_is_one_warning(tree, words):
    (loss,) = said(f"{tree}\n" * 20 + GOOD_TREE)
    assert (loss.severity, words in loss.message) == ("warning", True)


@pytest.mark.parametrize(
    ("usual", "odd"),
    [
        ("(S (N owls (lemma owl)))", "(S the (N owls (lemma owl)))"),
        ("(S (N owls owl) (V hunt hunt))", "(S (N New York NY))"),
        ("(S (N owls) .)", "(S the (N owls) .)"),
        ("# a comment\n(S (N owls))", "stray text"),
    ],
)
def test_an_exception_under_the_same_rule_remains(usual, odd):
    before = f"{usual}\n" * 5
    assert only(found("a.mrg", f"{before}{odd}\n{before}")).line == before.count("\n") + 1


def test_an_id_may_stand_before_a_tree_of_many_lines_or_with_indices():
    assert found("a.mrg", f"s1→{WRAPPED}" * 3, format="bracket") == ()
    content = "s1→(S (N 0=a))→a comment\n" * 3 + "s4→(S (N 1=a))\n"
    assert places(found("a.dbr", content)) == [("discbracket/index-complete", 4, 10)]


def test_a_stray_comment_is_a_warning_and_no_blank_line():
    finding = only(found("a.mrg", GOOD_TREE * 5 + "# why (\n" + GOOD_TREE * 5))
    assert (finding.severity, finding.line) == ("warning", 6)


@pytest.mark.parametrize("word", ["#", "%", "<page>", "/*"])
def test_a_word_at_the_margin_is_no_comment(word):
    assert said(f"(S (N owls) (X\n{word}))\n{GOOD_TREE}") == ()


def test_a_comment_that_is_never_closed_is_an_error():
    report = lint_text(f"{GOOD_TREE}/*\n{BAD_TREE}", name="a.psd")
    assert (lines(report.diagnostics), report.files[0].complete) == ([("bracket/syntax", 2)], False)


def test_no_break_spaces_are_one_warning_and_are_read_as_spaces():
    content = WRAPPED.replace("  ", "\xa0 ") * 3 + "(S\n\xa0\xa0(N a b))\n"
    assert places(found("a.mrg", content)) == [
        ("bracket/indentation", 2, 1),
        ("bracket/several-words", 8, 8),
    ]


@pytest.mark.parametrize("words", [r"(P \() (P \))", r"(P \()", r"(P a\))", r"(N f\(x\))"])
def test_escapes_are_one_warning(words):
    content = f"(S (N a) {words})\n{GOOD_TREE}" * 2
    assert lines(found("a.mrg", content)) == [("bracket/escaped-parenthesis", 1)]


def test_each_failed_parse_is_a_warning_and_a_record():
    report = lint_text(GOOD_TREE * 4 + "(())\nnull\nnull\n" + GOOD_TREE, name="a.mrg")
    assert lines(report.diagnostics) == [("bracket/failed-parse", line) for line in (5, 6, 7)]
    assert (report.files[0].records, report.exit_code) == (8, 0)


@pytest.mark.parametrize(
    ("tree", "line", "words"),
    [
        ("(S (PRN (( () (N a) () ))))", 1, "-LRB-"),
        ("(S (N f(2) (RRB )))", 1, "-LRB-"),
        ("(S ( NP (N a)) (V b))", 1, "space"),
        ("(\n  (S\n    (VP (V a)\n      (NP (N b))\n(. .)))", 5, "missing"),
        ("(S (NP (N a))\n   (VP (V b)\n       (NP (N", 3, "cut short"),
        ("\n   (NP (N a))\n   (VP (V b)))\n  (ID A,.1))", 2, "restore"),
    ],
)
def test_one_slip_is_one_finding_with_its_cure(tree, line, words):
    finding = only(found("a.psd", f"{GOOD_TREE}{tree}\n{GOOD_TREE}"))
    assert (finding.line - 1, words in finding.help) == (line, True)


def test_a_baseline_does_not_excuse_a_tree_that_loses_more_brackets(write, cli):
    write("a.psd", "( (S (N a) (N b)\n  (ID A,.1))\n")
    cli("--write-baseline", "known.json")
    assert cli("--baseline", "known.json").code == 0
    write("a.psd", "( (S (N a) (N b)\n  (ID A,.1)\n")
    assert cli("--baseline", "known.json").code == 1


def test_enclosed_words_count_once_a_tree_and_hide_no_lost_word():
    tree = "(S (N (owls)) (V (hunt)) (Z (.)))"
    said = found("a.mrg", f"{tree}\n" * 3 + f"{tree} (S (N (mice)) (V ))\n", notes=True)
    note, lost = (each for each in said if each.rule == "bracket/frontier")
    assert (note.severity, "5 times" in note.message) == ("note", True)
    assert (lost.severity, lost.line, lost.column) == ("warning", 4, 49)


@pytest.mark.parametrize("phrases", [1, 9, 30])
@pytest.mark.parametrize("trees", [0, 1, 5])
@pytest.mark.parametrize("end", ["\n", "\n\n"])
def test_flat_trees_on_unindented_lines_are_sound(phrases, trees, end):
    tree = "((S (NP (N owls))\n" + "(VP (V hunt))\n" * phrases + "(. .)))"
    assert found("a.mrg", f"{tree}\n\n" * trees + tree + end) == ()


@pytest.mark.parametrize("end", ["", "\n"])
def test_two_opposite_slips_in_a_paragraph_of_whole_trees_are_both_found(end):
    tree = "(S (N owls) (V hunt))"
    content = f"{tree[:-1]}\n" + f"{tree}\n" * 9 + f"{tree})\n{end}"
    assert [each.line for each in found("a.mrg", content) if each.severity == "error"] == [1, 11]
