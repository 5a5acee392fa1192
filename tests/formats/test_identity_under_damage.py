"""Damage never hides a file whose suffix and like-named neighbours agree."""

import io
import re

import pytest

from tests.formats.identities import NEIGHBOURS, OURS, TREE
from ucslint import lint_paths
from ucslint.formats.identify import Identifier

SUFFIXES = {
    "bracket": (".mrg", ".psd", ".parse"),
    "discbracket": (".dbr",),
    "export": (".export",),
    "tiger": (".xml", ".tiger"),
    "ftb": (".xml",),
    "alpino": (".xml",),
    "conll": (".conll", ".txt"),
    "conllu": (".conllu", ".conll"),
    "mst": (".mst",),
    "ucs": (".ds",),
    "plcfrs": (".rules",),
    "pcfg": (".gram",),
    "lexicon": (".lex",),
}
TRACEBACK = 'Traceback (most recent call last):\n  File "convert.py", line 3\nKeyError: 1\n'
LICENCE = "You may copy this corpus (or a part of it), and change it.\n" * 200
JSON = '{"status": "done", "items": []}\n'
DAMAGE = {
    "a traceback": lambda text: TRACEBACK,
    "a shell's message": lambda text: "bash: convert: command not found\n",
    "JSON": lambda text: JSON,
    "Python's repr of the bytes": lambda text: repr(text.replace("→", "\t").encode()) + "\n",
    "Python's repr of the lines": lambda text: repr(text.replace("→", "\t").split("\n")) + "\n",
    "an error in XML": lambda text: "<Error><Code>AccessDenied</Code></Error>\n",
    "cut off after three characters": lambda text: text[:3],
    "None for each line": lambda text: re.sub(".+", "None", text),
    "a pickle": lambda text: "\ufffd\x04\0\0\0" + text,
    "only the first field": lambda text: re.sub("[→ ].*", "", text),
    "each line in quotes": lambda text: re.sub("(.+)", r'"\1"', text),
}
CONLL_DAMAGE = {
    "heads as floats": lambda text: re.sub(r"→(\d)→", r"→\1.0→", text),
    "head and relation swapped": lambda text: re.sub(r"→(\d)→(\w+)→", r"→\2→\1→", text),
    "a column more": lambda text: text.replace("→_\n", "→_→x\n"),
    "four columns left": lambda text: re.sub(r"(?m)^((?:[^→\n]+→){3}[^→\n]+).*", r"\1", text),
    "commas": lambda text: text.replace("→", ","),
    "no ids": lambda text: re.sub(r"(?m)^\d→", "", text),
    "a licence": lambda text: LICENCE + text,
}


def verdict(path):
    """The format that a file is checked as, and the rules that find errors in it."""
    report = lint_paths(path, skip_unknown=True)
    errors = [each.rule for each in report.diagnostics if each.severity == "error"]
    return report.files[0].format, errors


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_in_a_series_fails(damage, write):
    passed = []
    for format, suffixes in SUFFIXES.items():
        for suffix in suffixes:
            for number in (1, 3):
                write(f"{format}/part{number}{suffix}", OURS[format])
            path = write(f"{format}/part2{suffix}", DAMAGE[damage](OURS[format]))
            checked_as, errors = verdict(path)
            if checked_as is None or not errors:
                passed.append((format, suffix, checked_as))
    assert passed == []


@pytest.mark.parametrize("damage", [*CONLL_DAMAGE, "JSON", "a shell's message"])
def test_one_neighbour_with_our_suffix_is_enough(damage, write):
    write("train.conll", OURS["conll"])
    checked_as, errors = verdict(write("dev.conll", (DAMAGE | CONLL_DAMAGE)[damage](OURS["conll"])))
    assert (checked_as, bool(errors)) == ("conll", True)


@pytest.mark.parametrize("damage", ["heads as floats", "head and relation swapped", "a licence"])
def test_conll_with_its_usual_columns_needs_no_neighbour(damage, write):
    checked_as, errors = verdict(write("dev.conll", CONLL_DAMAGE[damage](OURS["conll"])))
    assert (checked_as, bool(errors)) == ("conll", True)


def test_one_sound_file_speaks_for_a_series_that_a_script_has_ruined(write):
    paths = [write(f"{n:02}.conll", CONLL_DAMAGE["no ids"](OURS["conll"])) for n in range(20)]
    write("20.conll", OURS["conll"])
    assert {Identifier().of_path(str(path)).format.name for path in paths} == {"conll"}


def test_a_suffix_that_is_ours_alone_needs_no_sound_file(write):
    paths = [write(f"{n}.mrg", re.sub("[()]", "", TREE)) for n in range(9)]
    assert {Identifier().of_path(str(path)).format.name for path in paths} == {"bracket"}


@pytest.mark.parametrize(
    ("name", "content", "what"),
    [
        ("a.psd", TRACEBACK, "a program's error message"),
        ("a.ds", "Loading\n" + TRACEBACK, "a program's error message"),
        ("a.conllu", JSON, "JSON"),
        ("a.mrg", "('S', ('NP', 'owls'), ('VP', 'hunt'))\n", "Python tuples"),
        ("part3.conll", OURS["bracket"], "in the format bracket"),
    ],
    ids=lambda value: value[:12],
)
def test_an_overwritten_file_gets_one_error_that_says_what_it_holds(name, content, what, write):
    write("part1.conll", OURS["conll"])
    write("part2.conll", OURS["conll"])
    [error] = lint_paths(write(name, content), skip_unknown=True).diagnostics
    assert (error.rule, error.message.partition(",")[0]) == (
        "file/other-content",
        f"this is {what}",
    )


def test_a_sound_corpus_of_another_kind_may_share_the_suffix(write):
    write("train.conll", OURS["conll"])
    write("dev.conll", OURS["conll"])
    path = write("names.conll", NEIGHBOURS["CoNLL-2003 (named entities)"])
    assert verdict(path) == (None, [])


def test_short_data_behind_a_long_licence_is_found_under_its_suffix(write):
    assert verdict(write("a.psd", LICENCE + TREE * 2))[0] == "bracket"


@pytest.mark.parametrize("damaged", [60, 300])
def test_trees_without_words_are_no_fragments(damaged, write):
    trees = re.sub(r" [a-z.]+\)", " )", TREE) * damaged + TREE * (300 - damaged)
    assert verdict(write("a.mrg", trees))[0] == "bracket"


def test_what_looks_like_fragments_is_damage_in_a_series_of_treebanks(write):
    path = write("3.mrg", "(S (NP ) (VP ))\n" * 9)
    assert verdict(path)[0] == "bracket-fragments"
    write("1.mrg", TREE)
    write("2.mrg", TREE)
    assert verdict(path)[0] == "bracket"


def test_neighbours_may_come_from_elsewhere_than_the_disk():
    class Commit:
        def names_in(self, folder):
            return ["1.psd", "2.psd"]

        def open(self, path):
            return io.BytesIO(TREE.encode() if path.endswith("1.psd") else b"Killed\n")

    assert Identifier(Commit()).of_path("/nowhere/2.psd").format.name == "bracket"


def test_what_is_no_xml_is_damage_among_xml_treebanks(write):
    write("train.xml", OURS["tiger"])
    write("test.xml", OURS["tiger"])
    assert verdict(write("dev.xml", "Killed\n")) == ("tiger", ["xml/malformed"])
    assert verdict(write("pom.xml", "<project/>\n")) == (None, [])
