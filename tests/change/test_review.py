"""`--show-changes`: the differences in the annotation, and their totals."""

import gzip

import pytest

from tests.change.running import since
from tests.generate.corpora import ALL, CONLLU, EXPORT, GRAMMAR, HISTORICAL, PENN, TABLE, TIGER


def messages():
    found = since(show_changes=True).diagnostics
    return [each.message for each in found if each.rule == "change/annotation"]


@pytest.mark.parametrize("corpus", ALL, ids=lambda each: each.name)
def test_order_and_compression_make_no_difference(corpus, change):
    reordered = corpus.text(corpus.records()[::-1])
    change(corpus.text(), {f"{corpus.name}.gz": gzip.compress(reordered.encode())}, corpus.name)
    assert messages() == []


@pytest.mark.parametrize(
    ("corpus", "old", "new", "said"),
    [
        (PENN, "NNS", "NNPS", ['the tag of "owls": NNS became NNPS']),
        (PENN, "PP-TMP", "ADVP-TMP", ['the category of the ADVP "at night": PP became ADVP']),
        (PENN, "NP-SBJ", "NP", ['the NP "the owls" has lost the function SBJ']),
        (PENN, "(NN night)", "(NP (NN night))", ['the NP "night" is new']),
        (
            PENN,
            "hunt) (PP-TMP (IN at) (NN night)))",
            "hunt)) (PP-TMP (IN at) (NN night))",
            ["this PP moved from the VP to the S"],
        ),
        (PENN, " (PP-TMP (IN at) (NN night))", "", ['the PP "at night" is gone']),
        (PENN, "hunt)", "hunt) (NP (AP (JJ fat)) (NNS mice))", ['the NP "fat mice" is new']),
        (CONLLU, "3\tnsubj\t3", "3\tobj\t3", ['the relation of "owls": nsubj became obj']),
        (HISTORICAL, "owls-owl", "owls-owls", ['the lemma of "owls": "owl" became "owls"']),
        (
            HISTORICAL,
            "TEXT,.1)",
            "SAGA,.1)",
            ['the id of this sentence: "TEXT,.1" became "SAGA,.1"'],
        ),
        (EXPORT, "DT\tPl", "DT\tSg", ['the feature of "the": Pl became Sg']),
        (TIGER, 'label="SB"', 'label="OA"', ['the function of "owls": SB became OA']),
        (
            CONLLU,
            "3\tnsubj\t3:nsubj",
            "3\tobj\t3:obj",
            ['the relation of "owls": nsubj became obj'],
        ),
        (CONLLU, "2\tdet\t2:det", "3\tdet\t3:det", ['"the" moved from "owls" (2) to "hunt" (3)']),
        (CONLLU, "Mood=Ind", "Mood=Ind|Tense=Pres", ['"hunt" has gained the feature Tense=Pres']),
        (TABLE, "\t2\t5000", "\t3\t5000", ["f was 2, and is now 3"]),
        (TABLE, "\t0.5", "\t0.50", []),
        (GRAMMAR, "01\t2\n", "01\t0.5\n", ["the weight was 2, and is now 0.5"]),
    ],
)
def test_one_edit_is_one_difference(corpus, old, new, said, change):
    assert old in corpus.text()
    change(corpus.text(), corpus.text().replace(old, new, 1), corpus.name)
    assert messages() == said


def test_a_new_token_does_not_move_the_heads_of_the_others(change):
    before = "1→owls→_→N→N→_→2→subj→_→_\n2→hunt→_→V→V→_→0→root→_→_\n\n"
    after = "1→the→_→D→D→_→2→det→_→_\n2→owls→_→N→N→_→3→subj→_→_\n3→hunt→_→V→V→_→0→root→_→_\n\n"
    change(before, after, "a.conll")
    assert messages() == ['the word "the" is new']


def test_the_totals_come_first_and_are_true_under_the_cap(change, cli):
    records = CONLLU.records(range(40))
    change("".join(records[:39]), "".join(records).replace("nsubj", "obj"), "a.conllu")
    full = cli("--since", "HEAD", "--show-changes")
    assert full.out.startswith("Changes:\n  39  nsubj became obj\n   1  sentence added\n\n")
    report = cli("--since", "HEAD", "--show-changes", "--output-format", "json").json
    assert report["changes"][0] == {"kind": "nsubj became obj", "count": 39}
    assert (len(report["diagnostics"]), report["summary"]["hidden"]) == (20, 19)


def test_a_fault_is_shown_before_the_differences(change, cli):
    change(PENN.text(), PENN.text().replace("NNS", "NNPS", 1) + "(S (NP")
    listed = cli("--since", "HEAD", "--show-changes", "--output-format", "concise").out
    assert [line.split()[1] for line in listed.splitlines()] == ["error", "note"]


def test_the_page_draws_both_states(change, cli):
    change(PENN.text(), PENN.text().replace("NNS", "NNPS", 1))
    page = cli("--since", "HEAD", "--show-changes", "--output-format", "html").out
    assert page.index("NNS became NNPS") < page.index("<svg") < page.index("Before the change")


@pytest.mark.parametrize(
    ("corpus", "old", "new", "expected"),
    [
        (CONLLU, "2\tdet\t2:det", "3\tdet\t3:det", {"heads": (59, 60), "relations": (60, 60)}),
        (PENN, "(NN night)", "(NP (NNS night))", {"tags": (99, 100), "phrases": (160, 161)}),
    ],
)
def test_against_gives_the_share_that_agrees(corpus, old, new, expected, write, cli):
    write(f"gold{corpus.name[1:]}", corpus.text())
    write(corpus.name, corpus.text().replace(old, new, 1))
    options = "--against", f"gold{corpus.name[1:]}", "--show-changes", "--output-format", "json"
    report = cli(*options, corpus.name).json
    shares = {each["layer"]: (each["same"], each["compared"]) for each in report["agreement"]}
    assert expected.items() <= shares.items()
    assert {each["line"] for each in report["diagnostics"]} <= {1, 3}


def test_show_changes_needs_something_to_compare_with(write, cli):
    write("a.mrg", PENN.text())
    assert cli("--show-changes").code == 2


def test_a_long_comment_is_quoted_where_it_differs(change):
    text = f"# note = {'very ' * 20}good\n{CONLLU.text()}"
    change(text, text.replace("good", "bad"), "a.conllu")
    assert messages()[0].endswith('very good" became "... very very bad"')


@pytest.mark.parametrize("compared_with", [("--since", "HEAD"), ("--against", "gold.mrg")])
def test_a_report_that_starts_with_totals_can_be_replaced(compared_with, change, write, cli):
    change(PENN.text(), PENN.text().replace("NNS", "NNPS", 1))
    write("gold.mrg", PENN.text())
    arguments = *compared_with, "--show-changes", "--output-file", "report.txt", "a.mrg"
    assert [cli(*arguments).code for _ in range(2)] == [0, 0]


def test_a_saved_clean_run_is_known_as_a_report(change, cli, write):
    change(PENN.text(), PENN.text().replace("NNS", "NNPS"))
    write("report.txt", cli("--since", "HEAD").out)
    assert cli("--since", "HEAD", "--output-file", "report.txt", "a.mrg").code == 0
