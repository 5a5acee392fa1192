"""What the family `change` takes for a loss, and what for ordinary work."""

import gzip
import re

import pytest

from tests.change.running import since, verdicts
from tests.generate.corpora import (
    ALL,
    ALPINO,
    CONLL,
    CONLLU,
    EXPORT,
    GRAMMAR,
    HISTORICAL,
    LEXICON,
    PENN,
    TABLE,
    TIGER,
    WORDPOS,
)
from tests.running import only

each_corpus = pytest.mark.parametrize("corpus", ALL, ids=lambda each: each.name)
LOST = "change/lost-records"


def column(index, value):
    return rf"(?m)^((?=\d)(?:[^\t\n]*\t){{{index}}})[^\t\n]*", rf"\g<1>{value}"


@each_corpus
def test_order_names_compression_and_splitting_are_no_loss(corpus, change):
    records = corpus.records()
    parts = {
        f"new/b{corpus.name[1:]}.gz": gzip.compress(corpus.text(records[:7:-1]).encode()),
        f"c{corpus.name[1:]}": corpus.text(records[:8]),
    }
    change(corpus.text(), parts, corpus.name)
    assert not [each for each in verdicts() if each[0].startswith("change/")]


@each_corpus
@pytest.mark.parametrize(("kept", "severity"), [(16, "warning"), (15, "error")])
def test_lost_records_are_an_error_from_five(corpus, kept, severity, change):
    change(corpus.text(), corpus.text(corpus.records(range(kept))), corpus.name)
    assert verdicts() == [(LOST, severity)]


def test_less_than_a_tenth_is_a_warning_for_each_gap(change):
    kept = [n for n in range(70) if n not in (3, 4, 5, 6, 30)]
    change(PENN.text(PENN.records(range(70))), PENN.text(PENN.records(kept)))
    first, second = since().diagnostics
    assert (first.severity, first.line, second.line) == ("warning", 4, 27)
    assert first.message == '4 sentences are gone here, starting with "the voles hunt at night"'
    assert re.fullmatch(r"[0-9a-f]{10}:a\.mrg", first.related[0].path)
    assert "--ignore change/lost-records" in first.help


@each_corpus
def test_a_deleted_file_is_one_warning(corpus, change):
    change(corpus.text(), {}, corpus.name)
    assert verdicts() == [(LOST, "warning")]


@pytest.mark.parametrize("corpus", [PENN, CONLLU, TABLE], ids=lambda each: each.name)
def test_a_new_name_hides_no_loss(corpus, change):
    change(
        corpus.text(), {f"b{corpus.name[1:]}": corpus.text(corpus.records(range(9)))}, corpus.name
    )
    found = only(since().diagnostics)
    assert (found.path[0], found.severity, "lost 11 of its 20" in found.message) == (
        "b",
        "error",
        True,
    )


@pytest.mark.parametrize("corpus", [PENN, TABLE], ids=lambda each: each.name)
def test_one_of_two_copies_may_go(corpus, change):
    change(corpus.text(corpus.records() * 2), corpus.text(), corpus.name)
    assert verdicts() == []


def test_sentences_may_be_split_and_joined(change):
    whole = "(S (N owls{0}) (V hunt) (C and) (N bats{0}) (V hide))\n"
    parts = "(S (N owls{0}) (V hunt))\n(S (C and) (N bats{0}) (V hide))\n"
    before, after = ([form.format(n) for n in range(20)] for form in (whole, parts))
    change("".join(before[:10] + after[10:]), "".join(after[:10] + before[10:]))
    assert verdicts() == []


@pytest.mark.parametrize(
    ("corpus", "edit", "said"),
    [
        (PENN, (r"-SBJ|-TMP", ""), "the functions of 20 of 20 sentences are gone"),
        (PENN, (r"\(\w+ (\w+)\)", r"(X \1)"), 'the tags of 20 of 20 sentences have become "X"'),
        (HISTORICAL, (r"([a-z])-[a-z]+\)", r"\1)"), "the lemmas of 20 of 20"),
        (HISTORICAL, (r"\s*\(ID [^)]*\)", ""), "the ids of"),
        (HISTORICAL, (r" \(NP-OB1 [^)]*\)", ""), "the traces of"),
        (EXPORT, (r"\tSB\t501\nhunt", "\nhunt"), "the secondary edges of"),
        (EXPORT, (r"\t(Pl|3)\t", "\t--\t"), "the features of"),
        (TIGER, (r' lemma="\w+"', ""), "the lemmas of"),
        (CONLL, column(2, "_"), "the lemmas of"),
        (CONLL, column(7, "dep"), 'the relations of 20 of 20 sentences have become "dep"'),
        (CONLL, (r"(?m)^(\d\t(\w+)\t)\w+", r"\1\2"), "have become copies of the words"),
        (PENN, (r"\(\w+ (\w+)\)", r"(\1 \1)"), "the tags of 20 of 20 sentences have become copies"),
        (CONLLU, column(8, "_"), "the enhanced edges of"),
        (CONLLU, column(5, "_"), "the features of"),
        (CONLLU, (r"# text.*\n", ""), "the text comments of"),
        (WORDPOS, (r"/\w+", "/X"), "the tags of"),
        (TABLE, (r"\t[^\t\n]*\n", "\n"), "the values of x.score of 20 of 20 rows are gone"),
        (TABLE, column(7, "0"), 'the values of x.score of 20 of 20 rows have become "0"'),
        (LEXICON, (r"N \d+", "N 1"), "the weights of 19 of 20 lexical rules"),
    ],
)
def test_a_lost_layer_is_an_error_that_says_how_much(corpus, edit, said, change):
    change(corpus.text(), re.sub(*edit, corpus.text()), corpus.name)
    found = only([each for each in since().diagnostics if each.rule.startswith("change/")])
    assert (found.rule, found.severity) == ("change/lost-layer", "error")
    assert said in found.message
    assert "here stood" in found.message


@pytest.mark.parametrize(("stripped", "severities"), [(3, []), (10, ["warning"]), (11, ["error"])])
def test_a_layer_is_lost_when_over_half_of_it_is(stripped, severities, change):
    records = CONLL.records()
    poorer = [re.sub(*column(2, "_"), each) for each in records[:stripped]]
    change(CONLL.text(), CONLL.text(poorer + records[stripped:]), CONLL.name)
    assert verdicts() == [("change/lost-layer", each) for each in severities]


def test_comments_between_the_records_are_a_layer(change):
    change("".join(f"%% checked\n{each}" for each in EXPORT.records()), EXPORT.text(), EXPORT.name)
    assert only(since().diagnostics).message == 'the comments are gone; here stood "%% checked"'


def test_the_tables_of_an_export_header_hide_no_lost_comments(change):
    head = "#BOT ORIGIN\n" + "".join(f"{n}\tfile\t%% source\n" for n in range(50)) + "#EOT ORIGIN\n"
    noted = re.sub(r"#BOS \d+", r"\g<0> 0 0 0 %% checked", EXPORT.text())
    change(head + noted, head + EXPORT.text(), EXPORT.name)
    assert verdicts() == [("change/lost-layer", "error")]


def test_a_dropped_empty_node_is_a_warning(change):
    text = CONLLU.text()
    change(
        text.replace("root\t_\n", "root\t_\n3.1→hide→hide→VERB→_→_→_→_→3:conj→_\n", 1),
        text,
        "a.conllu",
    )
    assert verdicts() == [("change/lost-layer", "warning")]


@pytest.mark.parametrize(
    ("corpus", "edit"),
    [
        (PENN, (r"\((DT|NNS|VBP|IN|NN) ", r"(\1X ")),
        (PENN, (r"\((NNS|NN) ", "(NOUN ")),
        (PENN, (r" \(", "\n    (")),
        (HISTORICAL, (r"-hunt\)", "-hunting)")),
        (HISTORICAL, (r"TEXT,", "SAGA,")),
        (CONLLU, ("nsubj", "obj")),
        (TIGER, ('"s(\\d)', '"t\\1')),
        (ALPINO, (" pos=", " pt=")),
        (TABLE, ("x.score", "x.weight")),
        (TABLE, (r"\.5\n", ".25\n")),
        (GRAMMAR, ("\tV\t", "\tVERB\t")),
        (LEXICON, ("\tN ", "\tNOUN ")),
    ],
)
def test_relabelling_and_layout_are_no_loss(corpus, edit, change):
    change(corpus.text(), re.sub(*edit, corpus.text()), corpus.name)
    assert verdicts() == []


@each_corpus
def test_other_words_are_a_warning_in_one_record(corpus, change):
    change(corpus.text(), corpus.text().replace("volex", "voleq"), corpus.name)
    assert verdicts() == [("change/altered-words", "warning")] * (corpus is not GRAMMAR)


def test_the_warning_stands_at_the_word(change):
    change(HISTORICAL.text(), HISTORICAL.text().replace("bats-bat)", "cats-bat)"), "a.psd")
    found = only(since().diagnostics)
    assert (found.line, found.column, found.record) == (5, 37, "TEXT,.2")
    assert found.message.endswith('"bats" became "cats"')


@pytest.mark.parametrize("corpus", [PENN, CONLLU, TABLE], ids=lambda each: each.name)
def test_other_words_are_one_error_in_most_records(corpus, change):
    change(corpus.text(), re.sub("hunt|grey", "h?nt", corpus.text()), corpus.name)
    assert verdicts() == [("change/altered-words", "error")]


def test_a_new_tokenization_stays_a_warning(change):
    change(PENN.text(), PENN.text().replace("(NN night)", "(NN nig) (NN ht)"))
    assert set(verdicts()) == {("change/altered-words", "warning")}


@pytest.mark.parametrize("paths", [(), ("a.txt",)])
def test_a_file_that_is_now_skipped_is_an_error(paths, change):
    change(PENN.text(), "Nothing to do.\nDone!\n", "a.txt")
    assert verdicts(*paths) == [("change/unchecked", "error")]


def test_a_file_in_another_format_is_an_error(change):
    change(PENN.text(), CONLLU.text(), "a.txt")
    assert "is now read as conllu" in since().diagnostics[0].message


def test_a_name_under_which_a_file_is_skipped_is_an_error(change):
    text = "Owls hunt at night .\n" * 9
    change({"a.tokens": text}, {"a.md": text})
    assert verdicts() == [("change/unchecked", "error")]


def test_a_notation_is_an_error_only_when_it_is_new(change, commit, write):
    numbered = "".join(f"{n}\t{each}" for n, each in enumerate(PENN.records()))
    change(PENN.text(), numbered)
    assert verdicts() == [("change/new-convention", "error")]
    commit()
    write("a.mrg", numbered + "20\t" + PENN.record(20))
    assert verdicts(notes=True) == []


def test_a_record_that_cannot_be_read_is_not_lost_as_well(change):
    change(PENN.text(), PENN.text().replace("night))))", "night)))", 1))
    assert verdicts() == [("bracket/syntax", "error")]


def test_an_older_unreadable_record_excuses_no_loss(change):
    broken = "(S (NP (NN owl)\n"
    change(broken + PENN.text(), broken + PENN.text(PENN.records(range(10, 20))))
    assert verdicts() == [(LOST, "error")]


@pytest.mark.parametrize(
    ("config", "expected"),
    [
        ('select = ["bracket"]', [(LOST, "error")]),
        ('ignore = ["change"]', []),
        (f'ignore = ["{LOST}"]', []),
        (f'[severity]\n"{LOST}" = "warning"', [(LOST, "warning")]),
    ],
)
def test_the_configuration_opens_the_gate_only_by_name(config, expected, change, write):
    change(PENN.text(), PENN.record(0))
    write("ucslint.toml", config)
    assert verdicts() == expected


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (
            "3→det→3:det",
            "2→det→2:det",
            "the heads of 20 of 20 sentences have become the neighbouring",
        ),
        ("3:det", "2:det|3:det", None),
        ("0:root|2:acl", "0:root", "have become copies of the basic edges"),
    ],
)
def test_links_that_a_tool_writes_by_default_are_a_loss(old, new, said, change):
    text = CONLLU.text().replace("\t", "→").replace("2→det→2:det", "3→det→3:det")
    text = text.replace("0:root", "0:root|2:acl")
    change(text, text.replace(old, new), CONLLU.name)
    found = [each.message for each in since().diagnostics if each.severity == "error"]
    assert said in only(found) if said else not found


def test_enhanced_edges_may_be_brought_up_to_date_with_the_basic_ones(change):
    change(CONLLU.text().replace("2:det", "3:det"), CONLLU.text(), CONLLU.name)
    assert verdicts() == []


def test_an_attribute_that_is_lost_is_named(change):
    change(ALPINO.text().replace(" pos=", ' pt="n" pos='), ALPINO.text(), ALPINO.name)
    assert only(since().diagnostics).message.startswith("the pt values of 20 of 20")


@pytest.mark.parametrize("corpus", [PENN, TABLE], ids=lambda each: each.name)
@pytest.mark.parametrize("garbled", ["mÃ¶", "m?", "m\ufffd"])
def test_a_wrong_encoding_is_an_error_in_few_records(corpus, garbled, change):
    change(corpus.text().replace("mo", "mö"), corpus.text().replace("mo", garbled), corpus.name)
    found = only([each for each in since().diagnostics if each.rule == "change/altered-words"])
    assert (found.severity, "the words of 4 of 20" in found.message) == ("error", True)


@pytest.mark.parametrize("corpus", [PENN, TABLE], ids=lambda each: each.name)
def test_garbled_words_may_be_mended(corpus, change):
    before, after = (re.sub("hunt|grey", word, corpus.text()) for word in ("grÃ¼n", "grün"))
    change(before, after, corpus.name)
    assert verdicts() == []


def test_a_new_order_hides_no_other_words(change):
    change(PENN.text(), PENN.text(PENN.records()[::-1]).upper())
    assert verdicts() == [("change/altered-words", "error")]


def test_a_sentence_with_none_of_its_words_is_known_by_its_tree(change):
    change(PENN.text(), re.sub(r"[a-z]+", "x", PENN.text()))
    assert verdicts() == [("change/altered-words", "error")]


@pytest.mark.parametrize(("ruined", "errors"), [(10, 0), (11, 1)])
def test_a_folder_of_one_sentence_files_is_judged_as_a_file(ruined, errors, change):
    files = {f"{n}.mrg": each for n, each in enumerate(PENN.records())}
    change(files, files | {name: files[name].upper() for name in list(files)[:ruined]})
    found = [each.message for each in since().diagnostics if each.severity == "error"]
    assert ["11 of 20 sentences in this folder" in each for each in found] == [True] * errors


def test_a_folder_of_one_sentence_files_is_not_overwritten(change):
    files = {f"{n}.mrg": each for n, each in enumerate(PENN.records())}
    change(files, dict.fromkeys(files, "(S (X failed))\n"))
    found = only([each for each in since().diagnostics if each.severity == "error"])
    assert found.message.startswith("this folder has lost 20 of its 20 sentences")


def test_a_compression_that_left_nothing_is_an_error(change):
    change(TIGER.text(), {"a.xml.gz": gzip.compress(b"")}, "a.xml")
    assert verdicts() == [("change/unchecked", "error")]


def test_tables_with_the_same_pair_types_may_be_renamed(change):
    scored, zeros = TABLE.text(), re.sub(*column(7, "0"), TABLE.text())
    change({"a.ds": scored, "b.ds": zeros}, {"y.ds": scored, "x.ds": zeros})
    assert verdicts() == []


def test_a_file_that_is_cut_within_a_record_has_lost_the_rest(change):
    change(PENN.text(), PENN.text(PENN.records(range(10)))[:-9])
    assert sorted(verdicts()) == [("bracket/syntax", "error"), (LOST, "error")]


@pytest.mark.parametrize("is_joined", [False, True])
def test_a_sentence_may_be_split_and_edited_at_once(is_joined, change):
    clauses = ["owls hunt fat mice", "bats eat small moths", "voles hide in holes"]
    parts = [" ".join(f"(X {word})" for word in each.split()) for each in clauses]
    states = [f"(S {' '.join(parts)})\n", "".join(f"(S {each})\n" for each in parts)]
    before, after = reversed(states) if is_joined else states
    change(before, after.replace("small", "smal"))
    found = only(since().diagnostics)
    assert found.message.endswith('"small" became "smal"')
    assert found.line == (1 if is_joined else 2)


def test_head_rules_are_counted(change):
    rules = [f"X{n} left-to-right A B\n" for n in range(20)]
    change("".join(rules), "".join(rules[:9]), "a.headrules")
    assert only(since().diagnostics).message == "this file has lost 11 of its 20 head rules"


def test_head_rules_may_move_to_another_file(change):
    rules = [f"X{n} left-to-right A B\n" for n in range(20)]
    parts = {"a.headrules": "".join(rules[:9]), "b.headrules": "".join(rules[9:])}
    change("".join(rules), parts, "a.headrules")
    assert verdicts() == []


def test_a_file_that_became_a_folder_is_deleted(change):
    change(PENN.text(), {"a.mrg/b.mrg": PENN.record(0)})
    assert [rule for rule, _ in verdicts()] == [LOST]


def test_a_recurring_note_may_be_cleared(change):
    records = [
        each.replace("(VBP", f"(CODE {{{'TODO' if n % 3 else n}}}) (VBP")
        for n, each in enumerate(HISTORICAL.records())
    ]
    change("".join(records), "".join(records).replace("(CODE {TODO}) ", ""), "a.psd")
    assert verdicts() == []


def test_a_large_table_is_read_beside_the_check_with_the_same_result(change, monkeypatch):
    change(TABLE.text(), TABLE.text(TABLE.records(range(9))), TABLE.name)
    expected = since().diagnostics
    monkeypatch.setattr("ucslint.engine.change.run._LARGE", 0)
    assert only(since().diagnostics) == only(expected)
