"""The audit of lemmas, features and DEPS, its suggestions, and what it leaves out."""

import json

import pytest

from tests.running import found, found_in, only
from ucslint import lint_paths

AUDIT = {"select": ["audit"]}
ROWS = """\
1→la→el→DET→D→Gender=Fem|Number=Sing→2→det→2:det→_
2→casa→casa→NOUN→N→Gender=Fem|Number=Sing→3→nsubj→3:nsubj→_
3→cae→caer→VERB→V→_→0→root→0:root→_
4-5→del→_→_→_→_→_→_→_→_
4→de→de→ADP→P→_→6→case→6:case→_
5→el→el→DET→D→Gender=Masc|Number=Sing→6→det→6:det→_
6→monte{0}→monte{0}→NOUN→N→Gender=Masc|Number=Sing→3→obl→3:obl→_

"""
TREE = (
    "( (IP (NP-SBJ-1 (D the-the) (N owl{0}-owl)) (VB ran-run) (ADVP (ADV far-far))) (ID T,{0}))\n"
)


def corpus(pattern, size=300):
    return "".join(pattern.format(n) for n in range(size))


def with_slip(pattern, old, new):
    assert old in pattern
    return corpus(pattern) + pattern.replace(old, new, 1).format("x")


def under_caret(content, finding):
    line = content.split("\n")[finding.line - 1]
    return line[finding.column - 1 : finding.end_column - 1]


def mended(content, finding):
    lines = content.split("\n")
    for edit in sorted(finding.suggestion.edits, reverse=True):
        line = lines[edit.line - 1]
        lines[edit.line - 1] = line[: edit.column - 1] + edit.text + line[edit.end_column - 1 :]
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("old", "new", "rule", "caret"),
    [
        ("caer", "caber", "lemma", "caber"),
        ("caer", "_", "lemma", "_"),
        ("ADP", "VERB", "tag", "VERB"),
        ("→P→", "→V→", "tag", "V"),
        ("case→6:case", "det→6:det", "relation", "det"),
        ("Fem|Number=Sing→2", "Fem→2", "features", "Gender=Fem"),
        ("V→_", "V→Gender=Fem", "features", "Gender=Fem"),
    ],
)
def test_the_field_that_is_wrong_gets_the_caret_and_its_old_value(old, new, rule, caret):
    content = with_slip(ROWS, old, new)
    finding = only(found("a.conllu", content, **AUDIT))
    assert (finding.rule, under_caret(content, finding)) == (f"audit/{rule}", caret)
    assert mended(content, finding) == with_slip(ROWS, old, old)


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ("ran-run", "ran-ran", "lemma"),
        ("ran-run", "ran", "lemma"),
        ("NP-SBJ-1", "NP-SJB-1", "rare-label"),
        ("(ADVP", "(NP-SBJ", "phrase"),
        ("(VB", "(N", "tag"),
    ],
)
def test_a_suggestion_in_a_tree_keeps_what_stands_around_it(old, new, rule):
    content = with_slip(TREE, old, new)
    finding = only(found("a.psd", content, **AUDIT))
    assert (finding.rule, mended(content, finding)) == (f"audit/{rule}", with_slip(TREE, old, old))


EXPORT = "#BOS 1{0}\nowl{0}→owl→N→--→HD→500\nran→run→V→--→HD→0\n#500→--→NP→--→SB→0\n#EOS 1{0}\n"
TIGER = (
    '<s id="s{0}"><graph root="n"><terminals><t id="a" word="owl{0}" lemma="owl" pos="N"/>'
    '<t id="b" word="ran" lemma="run" pos="V"/></terminals><nonterminals><nt id="n" cat="S">'
    '<edge idref="a" label="SB"/><edge idref="b" label="HD"/></nt></nonterminals></graph></s>\n'
)


@pytest.mark.parametrize(
    ("name", "pattern", "frame"),
    [("a.export", EXPORT, "{}"), ("a.xml", TIGER, "<corpus><body>\n{}</body></corpus>\n")],
)
@pytest.mark.parametrize(("old", "new", "rule"), [("run", "ran", "lemma"), ("V", "N", "tag")])
def test_export_and_xml_have_lemmas_and_suggestions(name, pattern, frame, old, new, rule):
    right = frame.format(corpus(pattern) + pattern.format(999))
    content = frame.format(corpus(pattern) + pattern.format(999).replace(old, new))
    finding = only(found(name, content, **AUDIT))
    assert (finding.rule, mended(content, finding)) == (f"audit/{rule}", right)


def test_a_lemma_is_no_mistake_where_it_is_usually_missing():
    assert (
        found("a.conllu", with_slip(ROWS.replace("caer", "_"), "cae→_", "cae→caer"), **AUDIT) == ()
    )


@pytest.mark.parametrize(
    ("old", "new", "word"),
    [
        ("Fem|Number=Sing→2", "Masc|Number=Sing→2", "la"),
        ("Fem|Number=Sing→3", "Masc|Number=Sing→3", "casa"),
    ],
)
def test_of_two_words_that_disagree_the_unusual_one_is_blamed(old, new, word):
    content = with_slip(ROWS, old, new)
    finding = only(found("a.conllu", content, select=["audit/agreement"]))
    assert content.split("\n")[finding.line - 1].split("→")[1] == word
    assert mended(content, finding) == with_slip(ROWS, old, old)


def test_a_missing_edge_is_added_to_deps():
    content = with_slip(ROWS, "0:root", "6:dep")
    finding = only(found("a.conllu", content, select=["audit/enhanced"]))
    assert mended(content, finding) == with_slip(ROWS, "0:root", "0:root|6:dep")


def test_deps_that_was_left_behind():
    content = with_slip(ROWS, "6:case", "3:case")
    finding = only(found("a.conllu", content, **AUDIT))
    assert (finding.rule, under_caret(content, finding)) == ("audit/enhanced", "3:case")
    assert finding.message.startswith('DEPS of "de" lacks "6:case"')
    assert mended(content, finding) == with_slip(ROWS, "6:case", "6:case")


@pytest.mark.parametrize(
    ("name", "pattern", "part"),
    [("a.conllu", ROWS, "4-5→del→_→_→_→_→_→_→_→_\n"), ("a.psd", TREE, " (ID T,{0})")],
)
def test_what_all_others_have_is_missed(name, pattern, part):
    assert only(found(name, with_slip(pattern, part, ""), **AUDIT)).rule == "audit/omission"


def test_the_head_of_a_fixed_expression_may_have_any_relation():
    odd = ROWS.format("x").replace(
        "el→DET→D→Gender=Masc|Number=Sing→6→det→6:det", "el→X→X→_→4→{0}→4:{0}"
    )
    odd = odd.replace("case→6:case", "det→6:det")
    rules = {"select": ["audit/relation"]}
    for relation, count in ("fixed", 0), ("dep", 1):
        findings = found("a.conllu", corpus(ROWS) + odd.format(relation), **rules)
        assert sum(each.message.startswith('"de"') for each in findings) == count


def test_a_displaced_phrase_may_stand_anywhere():
    odd = "( (IP (NP-SBJ (D the-the) (N bat-bat) ({} (ADV far-far))) (VB ran-run)) (ID T,x))\n"
    rules = {"select": ["audit/phrase", "audit/attachment"]}
    assert found("a.psd", corpus(TREE, 900) + odd.format("ADVP-2"), **rules) == ()
    assert only(found("a.psd", corpus(TREE, 900) + odd.format("ADVP"), **rules)).line == 901


def test_a_corpus_without_its_words_has_no_usual_tag_for_them():
    rows = "1→_→_→{0}→_→_→0→root→_→_\n\n"
    content = "".join(rows.format(tag) for tag in ["NOUN"] * 300 + ["INTJ"] * 2)
    assert found("a.conllu", content, **AUDIT) == ()


def test_a_count_includes_the_copies():
    content = with_slip(TREE, "ran-run", "ran-ran")
    finding = only(found("a.psd", content + content.replace("ID T", "ID U"), **AUDIT))
    assert finding.message.endswith('the lemma "run" in 600 other places and the lemma "ran" in 1')


def test_a_draft_is_left_out_and_named_even_if_it_comes_first(write):
    write("texts/a.psd", corpus(TREE))
    write("a.psd.out", corpus(TREE.replace("(VB", "(ADV"), 20))
    report = lint_paths(".", **AUDIT)
    assert report.diagnostics == ()
    assert only(report.remarks).startswith("the audit left out a.psd.out,")


def test_a_file_with_other_labels_is_named(write):
    write("a.psd", corpus(TREE))
    write("b.psd", corpus("( (S (X a{0}) (Y b)))\n", 20))
    assert only(lint_paths(".", **AUDIT).remarks).startswith("the audit judged b.psd apart")


def test_a_file_with_other_guidelines_is_named(write):
    write("a.psd", corpus(TREE, 3000))
    write(
        "b.psd",
        corpus(TREE.replace("ran-run", "ran-ran").replace("owl", "bat").replace("T,", "U,"), 20),
    )
    report = lint_paths(".", select=["audit/lemma"])
    assert report.diagnostics == ()
    assert "left out suspects in b.psd" in only(report.remarks)


@pytest.mark.parametrize("moved_to", ["a.psd", "b.psd"])
def test_an_accepted_finding_stays_so_when_a_copy_comes_before_it(write, cli, moved_to):
    content, slip = corpus(TREE), TREE.replace("ran-run", "ran-ran")
    write("b.psd", content + slip.format("x"))
    cli("--audit", "--write-baseline", "known.json")
    copy = slip.format("x").replace("T,x", "T,y")
    write(moved_to, copy + (content + slip.format("x") if moved_to == "b.psd" else ""))
    assert only(found_in(".", **AUDIT)).record == "T,y"
    assert found_in(".", baseline="known.json", **AUDIT) == ()


def test_two_analyses_stay_accepted_when_they_change_places(write, cli):
    one, other = (
        f"( (S (A a) (B b) (C c) (D d) ({x} e)) (ID T,{n}))\n" for n, x in enumerate("EF")
    )
    write("a.psd", one + other)
    cli("--audit", "--write-baseline", "known.json")
    write("a.psd", other + one)
    assert only(found_in(".", **AUDIT)).record == "T,0"
    assert found_in(".", baseline="known.json", **AUDIT) == ()


def test_an_entry_holds_if_another_field_is_blamed_now(write, cli):
    write("a.conllu", with_slip(ROWS, "ADP", "VERB"))
    cli("--audit", "--write-baseline", "known.json")
    path = write("a.conllu", with_slip(ROWS, "ADP", "VERB")).with_name("known.json")
    path.write_text(path.read_text().replace("audit/tag", "audit/relation"))
    assert "audit/relation" in [each["rule"] for each in json.loads(path.read_text())["entries"]]
    assert found_in(".", baseline="known.json", **AUDIT) == ()


def test_workers_describe_the_findings_as_this_process_does(write, monkeypatch):
    write("a.psd", with_slip(TREE, "ran-run", "ran-ran"))
    write("b.psd", TREE.format("y").replace("(VB", "(N") + TREE.format("z").replace("-far", "-fa"))
    here = found_in(".", **AUDIT)
    monkeypatch.setattr("ucslint.engine.run.WORTH_WORKERS", 0)
    monkeypatch.setattr("ucslint.engine.deferred._WORTH_WORKERS", 0)
    monkeypatch.setattr("ucslint.engine.deferred._read_again", read_nothing_here)
    assert found_in(".", jobs=2, **AUDIT) == here
    assert len(here) == 3


def read_nothing_here(session, addresses, targets):
    assert not list(addresses)
    return {}
