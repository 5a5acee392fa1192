"""What a file does throughout is one note, and the exceptions are the findings."""

import pytest

from tests.running import GOOD_TREE
from ucslint import Example, Habit, lint_paths, lint_text, rule
from ucslint.model.trees.tree import Tree

EXAMPLE = Example("a.mrg", GOOD_TREE)
PLUGIN = """
from tests.engine.test_conventions import shouting
"""


@rule("local/shouting", on=Tree, severity="warning", valid=EXAMPLE, invalid=EXAMPLE)
def shouting(tree):
    for word, text in enumerate(tree.words):
        if text.isupper():
            label = tree.labels[tree.owners[word]]
            severity = "warning" if label == "X" else "note"
            habit = Habit(f"{label} is in capitals", "taggers miss it", severity=severity)
            yield tree.finding("capitals", word=word, habit=habit)


def trees(loud, quiet, label="N"):
    return "".join(f"(S ({label} OWL{n}))\n" for n in range(loud)) + GOOD_TREE * quiet


def said(text, **options):
    report = lint_text(text, name="a.mrg", rules=[shouting], notes=True, **options)
    return [(each.severity, each.line, each.message) for each in report.diagnostics]


def test_a_convention_is_one_note_and_hides_no_exception():
    assert said(trees(5, 1) + "(S (V HUNT))\n") == [
        ("note", 1, "in this file, N is in capitals (5 times)"),
        ("warning", 7, "capitals"),
    ]


@pytest.mark.parametrize(
    ("loud", "quiet", "count"), [(2, 0, 2), (4, 4, 4), (9, 50, 9), (10, 50, 1)]
)
def test_a_slip_stays_a_warning_and_a_frequent_one_is_counted(loud, quiet, count):
    assert [each[0] for each in said(trees(loud, quiet))] == ["warning"] * count


def test_one_odd_sentence_makes_no_convention():
    assert len(said("(S (N A) (N B) (N C) (N D))\n" + GOOD_TREE * 3)) == 4


def test_a_severity_stated_for_the_rule_holds_for_its_convention(write):
    config = write("ucslint.toml", '[severity]\n"local/shouting" = "error"')
    assert [each[0] for each in said(trees(5, 0), config=config)] == ["error"]


@pytest.mark.parametrize(("before", "after", "new"), [((2, 0), (3, 0), 1), ((12, 50), (8, 50), 0)])
def test_a_baseline_knows_each_finding_however_they_are_folded(write, cli, before, after, new):
    write("local.py", PLUGIN)
    write("a.mrg", trees(*before, "X"))
    assert cli("a.mrg", "--plugin", "local.py", "--write-baseline", "known.json").code == 0
    write("a.mrg", trees(*after, "X"))
    report = lint_paths("a.mrg", rules=[shouting], baseline="known.json")
    assert [each.line for each in report.diagnostics] == [3] * new


def test_an_excused_convention_may_grow_with_its_file(write, cli):
    write("local.py", PLUGIN)
    write("a.mrg", trees(5, 0, "X"))
    cli("a.mrg", "--plugin", "local.py", "--write-baseline", "known.json")
    write("a.mrg", trees(50, 0, "X"))
    assert lint_paths("a.mrg", rules=[shouting], baseline="known.json").diagnostics == ()
