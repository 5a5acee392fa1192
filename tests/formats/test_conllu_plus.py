"""CoNLL-U Plus is read by the columns that it declares."""

from dataclasses import replace
from random import Random

import pytest

from tests.formats.test_conllu import SENTENCE, seen
from tests.formats.test_detect import format_of
from tests.running import found, lines, only
from ucslint.model.dependencies.dependency import Column
from ucslint.plugins.registry import Registry
from ucslint.testing import lint_example

STANDARD = [column.name for column in Column]


def declared(names, sentence=SENTENCE):
    """The sentence with just these columns. One that CoNLL-U lacks holds `*`."""
    text = f"# global.columns = {' '.join(names)}\n"
    for line in sentence.splitlines():
        if "→" in line:
            values = dict(zip(STANDARD, line.split("→"), strict=True))
            line = "→".join(values.get(name, "*") for name in names)
        text += line + "\n"
    return text


def shuffled(seed):
    return Random(seed).sample([*STANDARD, "OWL:MWE"], 11)


@pytest.mark.parametrize("name", ["a.cupt", "a.conllup", "a.conll", "a.tsv", "train"])
def test_it_is_conllu_under_any_name(name, write):
    content = declared(["FORM", "NER"], "Owls→_→_→_→_→_→_→_→_→_\n\n")
    assert format_of(write, name, content) == "conllu"


def test_a_script_that_starts_with_the_declaration_is_left_alone(write):
    script = "# global.columns = ID FORM NER\nimport sys\nprint(sys.argv)\n"
    assert format_of(write, "a.py", script) is None


@pytest.mark.parametrize("seed", range(10))
def test_columns_may_stand_in_any_order(seed):
    assert found("a.cupt", declared(shuffled(seed)), extend_select=["ud"]) == ()


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [("4→nsubj", "77→nsubj", "dependency/head"), ("Number=Plur", "plur", "conllu/features")],
)
def test_a_finding_stands_at_the_column_as_it_is_written(seed, old, new, rule):
    content = declared(shuffled(seed), SENTENCE.replace(old, new))
    finding = only(found("a.cupt", content))
    line = content.splitlines()[finding.line - 1]
    assert finding.rule == rule
    assert line[finding.column - 1 : finding.end_column - 1] == new.partition("→")[0]


def test_rules_see_the_standard_columns_and_the_files_own():
    content = "# global.columns = FORM OWL:NE upos\n#owls→B-TAG→X\nhunt→O→VERB\n\n"
    [sentence] = seen("a.conllup", content)
    assert [*sentence.token_ids, *sentence.forms] == ["1", "2", "#owls", "hunt"]
    assert (list(sentence.tags), sentence.lemmas) == (["X", "VERB"], None)
    assert sentence.extra_columns == {"OWL:NE": ["B-TAG", "O"]}
    assert [column for column in Column if sentence.has_column(column)] == [1, 3]


def test_a_line_that_lacks_a_declared_column_is_an_error():
    content = declared([*STANDARD, "OWL:MWE"]).replace("4:aux→_→*", "4:aux→_")
    assert lines(found("a.cupt", content)) == [("conllu/columns", 6)]


def test_a_declaration_that_is_out_of_date_is_one_error_and_hides_no_other():
    header = "# global.columns = ID FORM NER\n"
    findings = found("a.conllu", header + SENTENCE.replace("4→aux", "77→aux"))
    assert lines(findings) == [("conllu/columns", 4), ("dependency/head", 6)]
    assert '"# global.columns" has 3' in findings[0].message


def test_own_columns_without_a_declaration_are_told_to_have_one():
    content = declared([*STANDARD, "OWL:MWE"]).partition("\n")[2]
    assert "# global.columns" in only(found("a.cupt", content)).help


@pytest.mark.parametrize("tabs", range(1, 12))
@pytest.mark.parametrize("before", ["# sent_id", "1→Owls"])
def test_a_comment_may_hold_tabs(tabs, before):
    assert found("a.conllu", SENTENCE.replace(before, "#a" + "→b" * tabs + "\n" + before)) == ()


def with_columns(example, names):
    return replace(example, content=declared(names, example.content.replace("\t", "→")))


def has_standard_rows(example):
    if not example.name.endswith(".conllu") or not isinstance(example.content, str):
        return False
    rows = [line for line in example.content.splitlines() if line and line[0] != "#"]
    return all(row.replace("\t", "→").count("→") == 9 for row in rows)


RULES = [rule for rule in Registry() if not rule.across_files and has_standard_rows(rule.invalid)]


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_each_rule_applies_whatever_the_order_of_the_columns(rule):
    example = with_columns(rule.invalid, ["OWL:MWE", *reversed(STANDARD)])
    assert rule.name in [each.rule for each in lint_example(rule, example)]


@pytest.mark.parametrize("missing", STANDARD[1:])
def test_no_rule_misses_a_column_that_is_not_declared(missing):
    names = [name for name in STANDARD if name != missing]
    assert found("a.cupt", declared(names), extend_select=["ud"], notes=True) == ()
