"""The audit on small made-up corpora."""

import random

import pytest

from tests.running import FIXTURES, found, found_in, lines, only
from ucslint import lint_paths

AUDIT = {"select": ["audit"]}
TREE = "( (IP (NP-SBJ (D the) (N owl{})) (VB hunts) (CP-THT (C that) (NP-OB1 (N mice)))))\n"
ROWS = "1→the→_→DT→DT→_→2→det→_→_\n2→owl{}→_→NN→NN→_→3→nsubj→_→_\n3→hunts→_→VB→VB→_→0→root→_→_\n\n"


def corpus(pattern=TREE, size=200):
    return "".join(pattern.format(n) for n in range(size))


@pytest.mark.parametrize(
    ("old", "new", "rule", "words"),
    [
        ("CP-THT", "CP-THAT-1", "rare-label", '"THAT" occurs only once, but "THT" 200 times'),
        ("NP-SBJ", "np-sbj", "rare-label", "occurs only once"),
        (
            "(D the)",
            "(VB the)",
            "tag",
            'this word is tagged "D" in 200 other places and "VB" in none',
        ),
        ("(NP-OB1", "(CP-THT", "phrase", 'these children is "NP-OB1" in 200'),
    ],
)
def test_one_slip_is_one_finding_with_its_evidence_and_a_usual_case(old, new, rule, words):
    finding = only(found("a.psd", corpus() + TREE.format("x").replace(old, new), **AUDIT))
    assert (finding.rule, finding.line, finding.severity) == (f"audit/{rule}", 201, "warning")
    assert words in finding.message
    assert (finding.related[0].line <= 200, finding._detail.counterpart is None) == (True, False)


def test_a_relation_is_spelt_like_the_others():
    finding = only(found("a.conll", corpus(ROWS) + ROWS.replace("nsubj", "nsbuj"), **AUDIT))
    assert (finding.line, finding.help) == (802, 'did you mean "nsubj"?')


def test_a_function_with_a_field_of_its_own_is_part_of_the_label():
    sentence = "#BOS {0}\nowl{0}→N→--→HD→500\n#500→NP→--→SB→0\n#EOS {0}\n"
    odd = sentence.format(999).replace("SB", "BS")
    assert '"SB" 200 times' in only(found("a.export", corpus(sentence) + odd, **AUDIT)).message


def test_copies_do_not_vouch_for_an_error(write):
    content = corpus() + TREE.format("x").replace("CP-THT", "CP-THAT")
    for number in range(8):
        write(f"v{number}/a.psd", content)
    finding = only(found_in(".", **AUDIT))
    assert (finding.path, finding.message) == (
        "v0/a.psd",
        'the function "THAT" occurs only 8 times, but "THT" 1,600 times',
    )


def test_a_small_corpus_of_free_choices_is_quiet():
    pick = random.Random(1).choice
    tags, phrases = ["NN", "NNS", "NNP", "VB", "VBD", "DT"], ["NP", "VP", "PP", "NP-SBJ"]
    trees = (
        f"(S ({pick(phrases)} ({pick(tags)} w{pick(range(9))})) ({pick(tags)} v{n}))\n"
        for n in range(30)
    )
    assert found("a.mrg", "".join(trees), **AUDIT) == ()


def test_a_rare_tag_with_words_of_its_own_is_no_slip():
    whose = "( (IP (NP-SBJ (D$ whose) (N {})) (VB hunts)))\n"
    content = corpus(size=100) + whose.format("bat") + whose.format("cat")
    assert found("a.psd", content, select=["audit/rare-label"]) == ()


def test_a_file_of_another_scheme_is_no_flood(write):
    write("a.psd", corpus(size=2000))
    other = "( (IP (NP-SUBJ{0} (DT{0} the) (N bat{0})) (VB{0} flies)))\n"
    write("b.psd", "".join(other.format(letter) for letter in "abcdefghij"))
    assert found_in(".", **AUDIT) == ()


def test_the_depth_makes_the_list_longer(write, cli):
    slips = [TREE.format(n).replace("CP-THT", "CP-TBT") for n in "xy"]
    # In a published scheme the typo would be certain at any depth.
    write("a.psd", (corpus(size=100) + "".join(slips)).replace("SBJ", "SUBJECT"))
    counts = [
        len(
            cli("--audit-depth", depth, "--ignore", "audit/phrase", "--output-format", "json").json[
                "diagnostics"
            ]
        )
        for depth in (1, 5)
    ]
    assert counts == [0, 2]


def test_the_rarer_of_two_analyses_is_found_at_the_first_difference(write):
    usual = "1→a→_→D→D→_→2→det→_→_\n" + "".join(
        f"{n}→w{n}→_→N→N→_→{n + 1 if n < 5 else 0}→dep→_→_\n" for n in range(2, 6)
    )
    write("a.conll", usual.replace("→4→dep", "→5→dep") + "\n")
    write("b.conll", f"{usual}\n{usual}\n")
    finding = only(found_in(".", **AUDIT))
    assert (finding.rule, finding.path, finding.line) == ("audit/two-analyses", "a.conll", 3)
    assert finding.related[0][:2] == ("b.conll", 3)
    assert finding.message.endswith(
        '"w3" under "w5" here (once), "w3" under "w4" in the other (twice)'
    )


@pytest.mark.parametrize(
    ("odd", "words"),
    [
        ("(S (X (X (A a) (B b)) (C c)) (E d))", '"E" here (once), "D" in the other (twice)'),
        ("(S (X (X (A a) (B b))) (C c) (D d))", '"C" under "S" here (once), "C" under "X" in'),
        ("(S (X (X (A a) (B b) (C c))) (D d))", '"C" under "X" here (once), another structure in'),
    ],
)
def test_two_analyses_of_a_tree_are_both_named(odd, words):
    usual = "(S (X (X (A a) (B b)) (C c)) (D d))\n"
    assert words in only(found("a.mrg", f"{usual}{usual}{odd}\n", **AUDIT)).message


def test_files_that_each_count_from_one_share_no_id(write):
    sentence = "#BOS {0}\n{1}{0}→N→--→--→0\n#EOS {0}\n"
    write("a.export", "".join(sentence.format(n, "owl") for n in range(1, 9)))
    write("b.export", "".join(sentence.format(n, "bat") for n in range(1, 7)))
    assert found_in(".", **AUDIT) == ()
    write("b.export", "".join(sentence.format(n, "bat") for n in range(8, 14)))
    assert lines(found_in(".", **AUDIT)) == [("audit/sentence-id", 1)]


def test_the_order_of_the_files_does_not_matter(write):
    paths = [write("a.psd", corpus()), write("b.psd", TREE.format("x").replace("(D ", "(VB "))]
    forwards, backwards = (lint_paths(each, **AUDIT).diagnostics for each in (paths, paths[::-1]))
    assert forwards == backwards != ()


def test_each_scheme_is_judged_by_its_own_files(write):
    write("a.psd", corpus(size=400))
    other = "( (S (NPS (DT a) (NN bat{})) (VP (VBZ flies) (CP-THTS (C that)))))\n"
    write("b.psd", corpus(other, 5))
    write("c.psd", TREE.format("x").replace("CP-THT", "CP-THAT"))
    assert [each.path for each in found_in(".", **AUDIT)] == ["c.psd"]


def test_a_name_that_is_not_utf8_keeps_its_findings(write):
    path = write("\udce9.psd", corpus() + TREE.format("x").replace("CP-THT", "CP-THAT"))
    assert only(found_in(".", **AUDIT)).path == path.name


def test_sentences_without_words_and_broken_files_do_not_stop_it(write):
    write("a.conllu", "1→a→_→_→_→_→_→_→_→_\n\n")
    write("b.conllu", "1-2→ab→_→_→_→_→_→_→_→_\n\n")
    write("c.psd", "( (ID A,1))\n\n( (CODE x))\n")
    write("d.mrg", "(NP *)\n")
    assert lint_paths([".", FIXTURES], **AUDIT).problems == ()


def test_counts_that_are_merged_on_the_way_are_the_same(write, monkeypatch):
    for name in "abcd":
        write(f"{name}.psd", corpus(TREE.replace("owl", name), 50))
    write("e.psd", TREE.format("x").replace("(D ", "(VB "))
    at_once = found_in(".", **AUDIT)
    monkeypatch.setattr("ucslint.engine.column_buffer._ENOUGH_WORDS", 1)
    monkeypatch.setattr("ucslint_rules.audit._unpacking._MOST_UNPACKED", 1)
    monkeypatch.setattr("ucslint_rules.audit._unpacking._NODES_PER_PART", 1)
    assert found_in(".", **AUDIT) == at_once != ()
