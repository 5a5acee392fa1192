import re

import pytest

from tests.formats.identities import ALPINO, FOREIGN, NEIGHBOURS, OURS, SCHEMES, TREE
from tests.generate.mutants import samples
from tests.running import FIXTURES, GOOD_TREE
from ucslint import lint_paths, lint_text
from ucslint.formats.catalog import FORMATS
from ucslint.formats.identify import Identifier
from ucslint.model import formats

NEED_A_NAME = ("tokens", "probs", "alpinocompact")
LICENCE = "Copyright\n(c) The Owl Trust\n\n" + "You may copy this corpus, and change it.\n" * 300
CHANGES = {
    "none": lambda text: text,
    "a stray key": lambda text: "x" + text,
    "a stray line": lambda text: "saved on Monday by me\n" + text,
    "several stray lines": lambda text: "Loading the model\nwait a bit\nstill loading\nok\n" + text,
    "a lost first line": lambda text: text.partition("\n")[2],
    "a broken first line": lambda text: f"{text[0]}\n{text[1:]}",
    "a cut-off start": lambda text: text[9:],
    "a zeroed start": lambda text: "\0" * 9 + text[9:],
    "a conflict": lambda text: f"<<<<<<< HEAD\n{text}=======\n>>>>>>> theirs\n",
    "a long comment": lambda text: "# You may copy this corpus.\n" * 900 + text,
    "a licence": lambda text: LICENCE + text * 3,
    "a TAB at the end of each line": lambda text: re.sub("(?<=.)\n", "→\n", text),
    "a space at the end of each line": lambda text: text.replace("\n", " \n"),
    "CRLF and a byte order mark": lambda text: "\ufeff" + text.replace("\n", "\r\n"),
    "blank lines first": lambda text: "\n" * 500 + text,
    "doubled blank lines": lambda text: text.replace("\n\n", "\n\n\n"),
    "a cut-off end": lambda text: text[:700],
}


def identity(write, name, content):
    return Identifier().of_path(str(write(name, content)))


def format_of(write, name, content):
    format = identity(write, name, content).format
    return format and format.name


def verdicts(report):
    return {file.path: (file.status, file.format, file.reason) for file in report.files}


def test_there_is_a_valid_sample_of_each_format():
    report = lint_paths(FIXTURES / "valid", isolated=True, notes=True)
    assert {file.format for file in report.files} == set(FORMATS)
    assert (report.diagnostics, report.problems) == ((), ())


@pytest.mark.parametrize("format", sorted(set(FORMATS) - set(NEED_A_NAME)))
def test_a_named_file_is_known_by_its_content(format):
    assert lint_text(samples()[format], name="data.out").files[0].format == format


@pytest.mark.parametrize("change", CHANGES)
def test_damage_does_not_hide_a_file_under_any_name(change, write):
    found = {
        format: format_of(write, f"{format}/corpus.dev", CHANGES[change](content))
        for format, content in OURS.items()
    }
    assert found == {format: format for format in OURS}


@pytest.mark.parametrize("scheme", SCHEMES)
def test_trees_of_any_scheme_are_taken(scheme, write):
    assert format_of(write, "corpus.dev", SCHEMES[scheme]) == "bracket"


@pytest.mark.parametrize("name", FOREIGN)
def test_other_programs_files_are_neither_taken_nor_pointed_at(name, write):
    assert not identity(write, name, FOREIGN[name]).looks_like_corpus


def test_conllu_is_known_by_a_mark_far_from_the_top(write):
    content = OURS["conll"] + "1-2→zum→_→_→_→_→_→_→_→_\n" + OURS["conll"]
    assert format_of(write, "a.conll", content) == "conllu"


@pytest.mark.parametrize(
    ("content", "neighbour"),
    [
        ("De Art O\n" * 30 + "Uil N B-PER\n\n", "CoNLL-2003 (named entities)"),
        (OURS["conll"].replace("→_→_\n", "→2→SBJ→_→_\n"), "a CoNLL layout with columns of its own"),
        (
            "1→The→the→DT→-→-→_→_\n2→owls→owl→N→-→-→_→A1\n3→hunt→hunt→V→+→+→v:e→_\n\n",
            "a CoNLL layout with columns of its own",
        ),
    ],
    ids=["few names", "predicted heads", "semantic frames"],
)
def test_a_neighbour_is_not_given_the_name_of_its_like(content, neighbour, write):
    assert format_of(write, "a.conll", content) == neighbour


def test_there_is_a_sample_of_each_neighbour():
    assert set(NEIGHBOURS) == {format.name for format in formats.NEIGHBOURS}


@pytest.mark.parametrize("neighbour", NEIGHBOURS)
def test_a_neighbour_is_known_under_our_suffix_and_under_another(neighbour, write):
    for name in ("train.conll", "train.dat"):
        assert format_of(write, name, NEIGHBOURS[neighbour]) == neighbour


def test_a_named_neighbour_gets_one_message_that_says_what_it_is(write, cli):
    write("train.conll", NEIGHBOURS["CoNLL-2003 (named entities)"])
    outcome = cli("train.conll")
    assert outcome.code == 2
    assert (outcome.out + outcome.err).count("this is CoNLL-2003 (named entities)") == 1
    assert cli("--skip-unknown", "train.conll").code == 0
    assert cli("--format", "conll", "train.conll").code == 1


def test_a_named_file_of_no_known_format_fails_with_advice(write, cli):
    outcome = cli(write("notes", "Feed the owls.\n"))
    assert outcome.code == 2
    assert "--format" in outcome.out + outcome.err


def test_the_walk_and_the_hook_agree_however_the_files_are_shared_out(write):
    files = {"a.dev": TREE, "b.mrg": "?\n", "1.xml": ALPINO, "2.xml": "", **FOREIGN}
    files |= {f"other{n}.conll": content for n, content in enumerate(NEIGHBOURS.values())}
    for name, content in files.items():
        write(name, content)
    walked = verdicts(lint_paths("."))
    checked = {name for name, (status, *_) in walked.items() if status == "checked"}
    assert checked == {"a.dev", "b.mrg", "1.xml", "2.xml"}
    assert verdicts(lint_paths(list(files), skip_unknown=True)) == walked
    assert verdicts(lint_paths("2.xml", skip_unknown=True)) == {"2.xml": walked["2.xml"]}


@pytest.mark.parametrize(
    "remains", ["", "\0" * 50, "404: Not Found", "<html>Sign in</html>", ALPINO[:45]]
)
def test_a_wrecked_file_is_known_by_its_like(remains, write):
    assert format_of(write, "alone/s3.xml", remains) == ("unknown" if "xml" in remains else None)
    write("s1.xml", ALPINO)
    write("s2.xml", ALPINO)
    assert format_of(write, "s3.xml", remains) == "alpino"
    assert format_of(write, "settings.xml", "<settings/>\n") is None


def test_our_suffix_is_another_programs_if_no_file_with_it_is_ours(write, cli):
    script = "var owl = load();\n"
    assert format_of(write, "a.ds", script) == "ucs"
    for name in "bcde":
        write(f"{name}.ds", script)
    assert format_of(write, "a.ds", script) is None
    assert cli("a.ds").code == 1
    write("b.ds", OURS["ucs"])
    assert format_of(write, "a.ds", script) == "ucs"


def test_under_a_common_suffix_only_like_names_count(write):
    write("part1.txt", TREE)
    assert format_of(write, "part2.txt", "") == "bracket"
    assert format_of(write, "part3.txt", "(x (y z))\n") == "bracket"
    assert format_of(write, "todo.txt", "") is None


@pytest.mark.parametrize("lexicon", ["", "owls NP 1\n"])
def test_rules_vouch_for_their_lexicon(lexicon, write):
    assert format_of(write, "g.lex", lexicon) is None
    write("g.rules", OURS["pcfg"])
    assert format_of(write, "g.lex", lexicon) == "lexicon"
    assert format_of(write, "h.lex", lexicon) is None


def test_the_user_can_see_what_was_skipped_and_why(write, cli):
    write("a.mrg", GOOD_TREE)
    write("udev.rules", FOREIGN["99-usb.rules"])
    assert "corpus data" not in cli().out
    write("ner.conll", NEIGHBOURS["CoNLL-2003 (named entities)"])
    write("odd.export", "Eulen jagen\n")
    assert "2 skipped files look like corpus data (--statistics lists why)." in cli().out
    rows = [re.split(" {2,}", line.strip()) for line in cli("--statistics").out.splitlines()]
    assert [row for row in rows if len(row) == 4] == [
        ["Skipped", "Reason (looks like corpus data)", "Suffix", "Such as"],
        ["1", "CoNLL-2003 (named entities)", ".conll", "ner.conll"],
        ["1", "unknown format", ".export", "odd.export"],
        ["Skipped", "Reason", "Suffix", "Such as"],
        ["1", "unknown format", ".rules", "udev.rules"],
    ]


@pytest.mark.parametrize(
    ("name", "content", "format"),
    [
        ("a.txt", GOOD_TREE, "bracket"),
        ("A.MRG", "not a tree\n", "bracket"),
        ("a.mrg", "(S (A 0=a) (B 1=b))\n", "discbracket"),
        ("a.mrg", "(S (NP ) (VP ))\n(NP (DT the) (NN ))\n", "bracket-fragments"),
        ("a.mrg", "(S (NP ) (VP b))\n" + GOOD_TREE, "bracket"),
        ("a.rules.gz", "version https://git-lfs.github.com/spec/v1\n", "plcfrs"),
        ("grammar", "1 S NP VP\n", "pcfg"),
    ],
)
def test_what_a_walk_is_sure_of(name, content, format, write):
    write(name, content)
    assert lint_paths(".").files[0].format == format


def test_xml_on_one_long_line_is_recognised():
    content = '<?xml version="1.0"?>\n<SENT nb="1">' + '<w cat="I">oui</w>' * 5000 + "</SENT>"
    assert lint_text(content, name="a.xml").files[0].format == "ftb"


@pytest.mark.parametrize(
    ("content", "format"),
    [
        ("3 s np vp\n1 np n\n", "pcfg"),
        ("ran\tV 1 run\n", "lexicon"),
        ("(1 ( ( a) ( b)))\n", "bracket"),
        ("id;l1;l2;f\n", "ucs"),
    ],
)
def test_a_file_that_the_user_names_gets_the_best_guess(content, format):
    assert lint_text(content, name="data.out").files[0].format == format


def test_bitpars_files_are_paired_by_what_precedes_their_names(write):
    write("my-lexicon", "owls→NP 1\n")
    report = lint_paths(write("my-grammar", "1→S→NP→VP\n"))
    assert [each.rule for each in report.diagnostics] == ["grammar/undefined-symbol"]


@pytest.mark.parametrize(
    ("content", "rule"),
    [
        ("<?xml v", "file/empty"),
        ('<?xml version="1.0"?>\n<s id="s1', "file/empty"),
        ('<s id="s1">\n<graph ro', "xml/malformed"),
        ('<treebank>\n<alpino_ds version="1.6" id="', "xml/malformed"),
    ],
)
@pytest.mark.parametrize("path", [".", "a.xml"])
def test_xml_that_is_cut_off_at_its_start_does_not_pass(content, rule, path, write):
    write("a.xml", content)
    assert [each.rule for each in lint_paths(path).diagnostics] == [rule]


def test_running_text_may_be_rich_in_figures(write):
    assert format_of(write, "a.tokens", "It is 5 ℃ , or 41 ℉ , at night .\n") == "tokens"
