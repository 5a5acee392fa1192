"""What bad scripts do to a file is not taken for one of the notations that look like it."""

import re

import pytest

from ucslint import lint_paths, lint_text

NOUNS = [
    f"{kind}{noun}" for kind in ("sea", "wood", "barn") for noun in ("owls", "mice", "bats", "rats")
]
TREES = [f"(S (NP (NNS {noun})) (VP (VBP hunt)))\n" for noun in NOUNS]
EXPORT = (
    "#BOS {0} 0 0 0\nowls\tNNS\t--\tSB\t500\nhunt\tVBP\t--\tHD\t500\nand\tCC\t--\tCD\t500\n"
    "fly\tVBP\t--\tCJ\t500\n#500\tS\t--\t--\t0\n#EOS {0}\n"
)
CONLLU = (
    "# sent_id = {}\n# text = Owls!\n"
    "1\tOwls\towl\tNOUN\t_\tNumber=Plur\t0\troot\t0:root\tSpaceAfter=No\n"
    "2\t!\t!\tPUNCT\t_\t_\t1\tpunct\t1:punct\t_\n\n"
)
CONLL = "1\tOwls\towl\tN\tN\t_\t2\tsubj\t_\t_\n2\thunt\thunt\tV\tV\t_\t0\troot\t_\t_\n\n"
MST = "Owls\thunt\tmice\tat\tnight\nN\tV\tN\tP\tN\ns\tr\to\tm\tp\n2\t0\t2\t2\t4\n\n"
ALPINO = (
    '<alpino_ds><node id="0" rel="top" cat="top" begin="0" end="1">'
    '<node id="1" rel="--" word="ja" pos="x" begin="0" end="1"/></node>'
    "<sentence>ja</sentence></alpino_ds>\n"
)
HEADING = "id\tl1\tl2\tf\tf1\tf2\tN\n"


def verdicts(name, text):
    return {(each.rule, each.severity) for each in lint_text(text, name=name).diagnostics}


@pytest.mark.parametrize("remains", ["None\n", "Error: sentence too long\n", "{0} sleep by day\n"])
def test_text_in_place_of_most_trees_is_an_error(remains):
    lines = [tree if n in (2, 4, 9, 11) else remains.format(n) for n, tree in enumerate(TREES)]
    assert ("bracket/syntax", "error") in verdicts("a.mrg", "".join(lines))


def test_the_words_of_each_tree_may_stand_before_it_on_any_number_of_lines():
    texts = [noun + " \n"[n % 2] + "hunt\n" for n, noun in enumerate(NOUNS)]
    assert verdicts("a.mrg", "".join(map(str.__add__, texts, TREES))) == set()


def test_a_printed_object_is_no_markup():
    text = "<Tree object at 0x7f3a>\n" * 3 + "".join(TREES)
    assert verdicts("a.mrg", text) == {("bracket/syntax", "error")}


def test_blank_lines_in_place_of_most_trees_are_no_layout():
    lines = [tree if n in (0, 2, 5, 11) else "\n" for n, tree in enumerate(TREES)]
    assert verdicts("a.mrg", "".join(lines)) == {("bracket/blank-line", "warning")}


@pytest.mark.parametrize("line", ["%% " + TREES[0], "(ROOT )\n", "(Owls hunt mice)\n"])
def test_a_file_that_has_lost_each_tree_does_not_pass_in_silence(line):
    assert verdicts("a.mrg", line * 12)


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ("SpaceAfter=No", "_", "conllu/text"),
        ("Number=Plur", "number=plur", "conllu/features"),
        ("Number=Plur", "['Number=Plur']", "conllu/features"),
        ("1:punct", "Number=Plur", "conllu/deps"),
    ],
)
@pytest.mark.parametrize("count", [1, 10, 25])
def test_a_column_that_other_sentences_use_rightly_is_no_notation(old, new, rule, count):
    sentences = [CONLLU.format(n) for n in range(30)]
    sentences[-count:] = [each.replace(old, new) for each in sentences[-count:]]
    assert (rule, "error") in verdicts("a.conllu", "".join(sentences))


def test_export_sentences_behind_a_hash_are_no_remarks():
    hidden = re.sub("(?m)^(?=.)", "# ", EXPORT.format(0))
    text = "".join(EXPORT.format(n) + hidden for n in range(1, 5))
    assert verdicts("a.export", text) == {("export/stray-text", "error")}


def test_export_lines_that_were_sorted_are_no_notation():
    first, *rows, last = EXPORT.splitlines(keepends=True)
    text = "".join("".join([first, *sorted(rows), last]).format(n) for n in range(1, 5))
    assert ("export/word-order", "error") in verdicts("a.export", text)


@pytest.mark.parametrize(
    ("name", "severity"), [("id", "warning"), ("rel", "error"), ("begin", "error")]
)
def test_only_the_ids_of_alpino_nodes_may_be_left_out(name, severity):
    text = re.sub(rf' {name}="[^"]*"', "", f"<all>\n{ALPINO * 5}</all>\n")
    assert verdicts("a.xml", text) == {("alpino/attributes", severity)}


@pytest.mark.parametrize("at", range(3))
def test_text_in_place_of_an_xml_sentence_is_found(at):
    lines = [ALPINO, ALPINO]
    lines.insert(at, " Error: time-out\n")
    text = "<all><title>Owls</title>\n" + "".join(lines) + "</all>\n"
    [found] = lint_text(text, name="a.xml").diagnostics
    assert (found.rule, found.line, found.column) == ("xml/stray-text", at + 2, 2)


def test_a_data_set_without_rows_says_so():
    assert verdicts("a.ds", HEADING) == {("ucs/size-header", "error")}
    assert verdicts("a.ds", "##:: size = 0\n" + HEADING) == set()


@pytest.mark.parametrize(
    ("name", "text", "rule"),
    [
        ("a.mst", MST, "dependency/head"),
        ("a.ds", HEADING + "1\tstrong\ttea\t4\t20\t9\t900\n", "ucs/variable-name"),
        ("a.adb", "id\tl1\tl2\tb.tp\n1\tstrong\ttea\t1\n", "ucs/variable-name"),
    ],
)
def test_a_blank_at_the_end_of_each_line_is_one_message(name, text, rule):
    assert verdicts(name, re.sub(r"(?<=.)\n", " \n", text)) == {(rule, "error")}


@pytest.mark.parametrize(
    "damage",
    [
        lambda line: repr(line.encode()),
        lambda line: repr(line.split("\t")),
        lambda line: f'"{line}"',
        lambda line: f"old.txt:{line}",
        lambda line: line.replace("\t", ";") if "\t" in line else f"+{line}",
    ],
)
@pytest.mark.parametrize(
    ("name", "text"),
    [("a.conll", CONLL * 5), ("a.export", EXPORT.format(1) * 5), ("a.mst", MST * 5)],
    ids=["conll", "export", "mst"],
)
def test_a_ruined_file_fails_without_a_sound_neighbour(tmp_path, name, text, damage):
    (tmp_path / name).write_text(re.sub(".+", lambda line: damage(line[0]), text))
    assert lint_paths(tmp_path, isolated=True).exit_code == 1
