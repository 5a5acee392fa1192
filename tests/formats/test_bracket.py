import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lark import Token

from tests.running import BAD_TREE, GOOD_TREE, found, lines, only, places
from ucslint import lint_text
from ucslint.formats.bracket.grammar import parser, refusal
from ucslint.formats.bracket.regularity import regular
from ucslint.formats.bracket.scanner import TOKEN, scan

WORDS = ["a", "0=a", "1=b", "2==", "1=", "01=c", "3=#FRONTIER#", "é\xa0", "\x1c", "٣=x"]
soup = st.lists(
    st.sampled_from(["(", ")", ")", "(S", "(N ", " ", "\n", "\t", "\f", *WORDS]), max_size=14
).map("".join)
nested = st.recursive(
    st.sampled_from(WORDS),
    lambda inner: st.builds(
        lambda label, children: f"({label} {' '.join(children)})",
        st.sampled_from(["S", "N", "N", ""]),
        st.lists(inner, max_size=3),
    ),
    max_leaves=6,
)
texts = soup | nested | st.builds("{}{}".format, nested, soup)


def by_the_grammar(text, indexed):
    """Each tree's labels, parents, words, positions and owners."""
    parsed = parser().parse(text, start="discbracket" if indexed else "bracket")

    def flatten(node, parent, into):
        labels, parents, words, positions, owners = into
        own = len(labels)
        labels.append(node.children[0][1:])
        parents.append(parent)
        for child in node.children[1:-1]:
            if not isinstance(child, Token):
                flatten(child, own, into)
                continue
            index, _, word = child.partition("=") if indexed else (len(words), "", str(child))
            words.append("" if indexed and word == "#FRONTIER#" else word)
            positions.append(int(index))
            owners.append(own)
        return into

    return [flatten(tree, -1, ([], [], [], [], [])) for tree in parsed.children]


@settings(max_examples=1500)
@given(texts, st.booleans())
def test_the_scanner_and_the_grammar_agree(text, indexed):
    shapes = scan(text, indexed)
    if isinstance(shapes, int):
        starts = [token.start() for token in TOKEN.finditer(text)]
        assert [*starts, len(text)][shapes] == refusal(text, indexed)
    else:
        scanned = [(s.labels, s.parents, s.words, s.positions, s.owners) for s in shapes]
        assert scanned == by_the_grammar(text, indexed)


@settings(max_examples=1500)
@given(texts, st.sampled_from(["bracket", "discbracket"]))
def test_the_regularity_check_accepts_only_regular_trees(text, format):
    if regular(text.encode(), [text.encode()], format) == [True]:
        [(labels, parents, words, positions, owners)] = by_the_grammar(
            text, format == "discbracket"
        )
        assert all(labels[1:])
        assert all(words)
        assert sorted(positions) == list(range(len(words)))
        assert sorted(owners) == sorted(set(range(len(labels))) - set(parents))


def test_the_regularity_check_accepts_ordinary_trees():
    records = [
        b"( (S (NP a)\n (VP b)) (ID 1))\n\n",
        b"(S (NP a)) (S (NP b))\n",
        b"(S(NP a)(VP b))\n",
    ]
    assert regular(b"\0".join(records), records, "bracket") == [True, False, True]


@pytest.mark.parametrize(
    ("content", "trees"),
    [
        ("((S(NP a)(VP b))(? ?))\n", 1),
        ("(\n  (S\n    (NP a)\n  )\n)\n\n( (CODE <p>))\n", 2),
        (" ((S (WP Who)\n(NP (NNP Fritz)))\n(? ?))\n", 1),
        ("(S\n(S\n(NP a)\n(VP b))\n(CC and)\n(S (NP c) (VP d)))\n" * 3, 3),
        ("  (S (NP a))\n(S (NP b))\n   (S (NP c))\n", 3),
        ("(3 (2 10\xa0000) (2 a\u2028b) (2 c\u2003d))\n", 1),
        ("(S (SYM =) ($, ,) (N 0=a) (@X 7) (N b))\n", 1),
    ],
)
def test_dialects_are_quiet(content, trees):
    report = lint_text(content, name="a.mrg")
    assert (report.diagnostics, report.files[0].format, report.files[0].records) == (
        (),
        "bracket",
        trees,
    )


def test_a_discbracket_comment_may_hold_anything():
    assert found("a.dbr", "(S (A 1=a=b) (B 0==))→:-( 5=x→more\n(S (A 0=a)\n→(B 1=b))\n") == ()


@pytest.mark.parametrize(
    ("tree", "line", "column", "words"),
    [
        ("(S (NN ()) (VB go))", 1, 8, 'raw "("'),
        ("(S (-LRB- () (NN a) (-RRB- )))", 1, 11, 'raw "("'),
        ("(S (NN a) (-RRB- )))", 1, 18, 'raw ")"'),
        ("(S (NN (a) (VB go))", 1, 8, 'raw "("'),
        ("(S (NN a) ($( -) (NN b))", 1, 13, 'raw "("'),
        ("(S (V a)\n   ((NP (N b)\n        (D c)))", 2, 4, "too many"),
        ("(S (NN a (VB go))", 1, 8, "lacks 1 closing"),
        ("(S NP (NN a)) (VB go))", 1, 4, 'lacks its "("'),
        ("(S (NN a)))", 1, 11, "too many"),
        ("(S (NP (DT a)\n       (NN b)\n   (VP (VB go)))", 2, 13, "lacks 1 closing"),
        ("(S (NP (DT a))\n       (NN b))\n   (VP (VB go)))", 1, 14, "too many"),
        ("7|(S (NN a))", 1, 1, "sentence id"),
        ("(S (NN a))→12", 1, 12, "after the end"),
        ("some prose\nand more", 1, 1, "outside any tree"),
    ],
)
def test_the_likely_culprit_is_blamed(tree, line, column, words):
    finding = only(found("a.mrg", f"{GOOD_TREE}{tree}\n{GOOD_TREE}"))
    assert (finding.rule, finding.line - 1, finding.column) == ("bracket/syntax", line, column)
    assert words in finding.message


@pytest.mark.parametrize("between", [0, 1, 30])
def test_a_missing_and_a_surplus_bracket_do_not_cancel_out(between):
    content = (
        GOOD_TREE + BAD_TREE + GOOD_TREE * between + GOOD_TREE.replace("\n", ")\n") + GOOD_TREE
    )
    assert lines(found("a.mrg", content)) == [
        ("bracket/syntax", 2),
        ("bracket/syntax", 3 + between),
    ]


def test_an_unclosed_tree_on_unindented_lines_is_one_finding():
    tree = "(ROOT\n(NP\n(DT a)\n(NN b))\n(VP\n(VB c)))\n"
    assert lines(found("a.mrg", tree * 2 + tree.replace("b))", "b)") + tree)) == [
        ("bracket/syntax", 13)
    ]


def test_missing_and_repeated_indices_are_named():
    finding = only(found("a.dbr", "(S (A 1=a) (B 1=b) (C 4=c) (D 4=d) (E 99999999999=e))\n"))
    assert (
        finding.message
        == "indices 1 and 4 are repeated, and indices 0, 2-3 and 5-99999999998 are missing"
    )


def test_a_gap_mentions_fragments_and_is_fine_in_one():
    assert "discbracket-fragments" in only(found("a.dbr", "(VP (VB 0=is) (JJ 2=rich))\n")).help
    assert found("a.fragments", "(VP (VB 0=is) (JJ 2=rich))\n(S (VP 0= 2=) (NP 1=))→[0, 4]\n") == ()


@pytest.mark.parametrize("name", ["a.dbr", "a.fragments", "a.txt", "a.mrg"])
def test_the_old_notation_is_one_message(name):
    assert places(found(name, "(S (A 0) (B 1))→a b\n(S (A 1) (B 0))→b a\n")) == [
        ("discbracket/old-notation", 1, 7)
    ]


def test_a_tree_5000_deep_is_checked_normally():
    tree = "(X " * 5000 + "(A {}) (B 2=b)" + ")" * 5000 + "\n"
    assert (
        found(
            "a.mrg", tree.format("a"), format="bracket", extend_select=["policy/duplicate-sentence"]
        )
        == ()
    )
    assert places(found("a.dbr", tree.format("0=a"))) == [("discbracket/index-complete", 1, 15012)]
    assert lines(found("a.mrg", tree.format("a")[:-2], format="bracket")) == [("bracket/syntax", 1)]


def test_a_lone_opening_bracket_does_not_hide_the_trees_after_it():
    assert lines(found("a.mrg", f"(\n{GOOD_TREE * 3}(S (NP a b))\n")) == [
        ("bracket/syntax", 1),
        ("bracket/several-words", 5),
    ]


def test_two_broken_neighbours_with_different_roots_are_not_one_tree():
    around = (GOOD_TREE + "(FRAG (NP a))\n") * 5
    assert lines(found("a.mrg", f"{around}{BAD_TREE}(FRAG (NP a)))\n{around}")) == [
        ("bracket/syntax", 11),
        ("bracket/syntax", 12),
    ]


@pytest.mark.parametrize(
    ("name", "tree", "words"),
    [
        ("a.mrg", "(S ( NN a))", "no label"),
        ("a.dbr", "(S (N 0=a) (V ) (N 2=c))", "index 1 is missing"),
        ("a.dbr", "(S (N 1=a) (V 2=b))\n" * 30, "30 times"),
    ],
)
def test_one_slip_or_one_habit_is_one_finding(name, tree, words):
    assert words in only(found(name, tree + "\n")).message
