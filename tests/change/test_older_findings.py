"""Only what the change brings is reported."""

import re

from tests.change.running import since, verdicts
from tests.generate.corpora import CONLL, CONLLU, HISTORICAL, PENN, TABLE
from tests.running import BAD_TREE, lines

SYNTAX = "bracket/syntax"
OTHER_BAD_TREE = BAD_TREE.replace("Owls", "Bats")


def test_the_closing_line_counts_the_older_and_the_mended(change, cli):
    mended = OTHER_BAD_TREE.replace("\n", ")\n")
    change(BAD_TREE + PENN.text() + OTHER_BAD_TREE, PENN.text() + BAD_TREE + mended)
    done = cli("--since", "HEAD")
    assert done.code == 0
    assert "1 older finding left out; the change mended 1." in done.out


def test_a_second_copy_of_an_older_fault_is_new(change):
    change(BAD_TREE + PENN.text(), BAD_TREE + PENN.text() + BAD_TREE)
    assert lines(since().diagnostics) == [(SYNTAX, 22)]


def test_a_fault_may_move_to_another_file_but_not_to_two(change):
    first, second, third = (PENN.text(PENN.records(range(n, n + 9))) for n in (0, 9, 18))
    change(
        {"a.mrg": first + BAD_TREE, "b.mrg": second, "c.mrg": third},
        {"a.mrg": first, "b.mrg": second + BAD_TREE, "c.mrg": third + BAD_TREE},
    )
    report = since()
    assert ([each.path for each in report.diagnostics], report.mended) == (["c.mrg"], 0)


def test_a_folded_fault_may_not_spread(change):
    def with_bad_heads(count):
        records = CONLL.records(range(40))
        return "".join(
            [each.replace("\t2\tdet", "\t9\tdet") for each in records[:count]] + records[count:]
        )

    change(with_bad_heads(30), with_bad_heads(31), "a.conll")
    assert verdicts() == [("dependency/head", "error")]


def test_an_older_fault_stays_older_when_its_sentence_is_edited(change):
    text = HISTORICAL.text().replace("(D the-the) (NS bats", "(D) (NS bats")
    edited = re.sub(r"\n +", " ", text).replace("TEXT,", "SAGA,").replace("(NS ", "(N ")
    change(text, edited, "a.psd")
    report = since()
    assert (report.diagnostics, report.baselined, report.mended) == ((), 1, 0)


def test_an_older_fault_stays_older_when_its_row_gets_another_score(change):
    text = TABLE.text().replace("\t3\t5000", "\t30\t5000")
    change(text, text.replace(".5\n", ".25\n"), "a.ds")
    assert (verdicts(), since().baselined) == ([], 1)


def test_another_fault_in_the_place_of_an_older_one_is_new(change):
    change(PENN.text().replace("(DT the)", "(DT )", 1), PENN.text().replace("(IN at)", "(IN )", 1))
    assert ("bracket/frontier", "warning") in verdicts()


def test_a_convention_with_many_places_stays_older(change):
    def with_lemmas(count):
        return re.sub(r" (\w+)\)", r" \1 (lemma \1))", PENN.text(PENN.records(range(count))))

    change(with_lemmas(300), with_lemmas(310))
    assert verdicts(notes=True) == []


def test_paths_limit_the_report_but_not_the_search(change):
    records = PENN.records()
    change(
        {"in/a.mrg": PENN.text()},
        {"in/a.mrg": "".join(records[:5]), "out/b.mrg": "".join(records[5:]) + BAD_TREE},
    )
    assert [each.path for each in since("in").files] == ["in/a.mrg"]
    assert (verdicts("in"), verdicts("out")) == ([], [(SYNTAX, "error")])


def test_a_baseline_applies_as_well(change, cli):
    change(BAD_TREE + PENN.text(), BAD_TREE + PENN.text() + OTHER_BAD_TREE)
    cli("--write-baseline", "known.json")
    assert verdicts(baseline="known.json") == []


def test_a_companion_is_checked_with_the_file_that_changed(commit, write):
    commit({"g.rules": "ROOT→N→V→01→1\n", "g.lex": "owls→N 1\nhunt→V 1\n"})
    write("g.lex", "owls→N 1\nhunt→N 1\n")
    assert "g.rules" in {each.path for each in since("g.lex").diagnostics}


def test_the_audit_counts_all_and_reports_the_changed_sentences(commit, write):
    usual = "(S (NP (DT the) (NNS owls{})) (VP (VBP hunt)))\n"
    odd = "(S (NP (VBP the) (NNS {})) (VP (VBP hunt)))\n"
    commit(
        {
            "a.mrg": "".join(map(usual.format, range(3000))) + odd.format("bats"),
            "b.mrg": usual.format(""),
        }
    )
    write("b.mrg", usual.format("") + odd.format("voles"))
    for paths in ((), ("b.mrg",)):
        found = since(*paths, extend_select=["audit"]).diagnostics
        assert [(each.path, each.line) for each in found] == [("b.mrg", 2)]


def test_a_leak_is_found_in_a_file_that_has_not_changed(commit, write):
    commit({"train.mrg": PENN.text() + BAD_TREE, "dev.mrg": PENN.record(30)})
    write("dev.mrg", PENN.record(30) + PENN.record(3))
    rules = [rule for rule, _ in verdicts(extend_select=["policy/duplicate-sentence"])]
    assert rules == ["policy/duplicate-sentence"]


def test_workers_give_the_same_report(change):
    files = {f"{n}.mrg": BAD_TREE + PENN.text() * 700 for n in range(4)}
    change(files, {name: text + OTHER_BAD_TREE for name, text in files.items()})
    alone, shared = since(), since(jobs=2)
    assert (len(alone.diagnostics), alone.baselined) == (4, 4)
    assert shared == alone


def test_a_fault_at_a_comment_follows_its_sentence(change):
    records = CONLLU.records()
    records[5] = records[5].replace("# text", "# sent_id = again\n# text")
    change("".join(records), "".join(records[::-1]).replace("again", "more"), "a.conllu")
    assert verdicts() == []


def test_a_row_that_cannot_be_read_may_get_another_id(change):
    text = TABLE.text().replace("\t5.5\n", "\n")
    change(text, re.sub(r"(?m)^(?=\d)", "7", text), "a.ds")
    assert verdicts() == []


def test_a_fault_of_the_header_is_older_in_each_part_of_a_table(change):
    text, records = TABLE._replace(head=TABLE.head.replace("x.", "")).text, TABLE.records()
    change(text(), {"b.ds": text(records[:9]), "c.ds": text(records[9:])}, "a.ds")
    assert verdicts() == []
