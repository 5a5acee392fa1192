"""What holds for every built-in rule."""

import re
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from tests.running import ROOT
from ucslint.plugins.registry import Registry
from ucslint.testing import check_examples, lint_example

RULES = list(Registry())
each_rule = pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)


@each_rule
def test_examples_are_found_at_their_line_and_column(rule):
    check_examples(rule)


@each_rule
def test_no_other_rule_objects_to_the_examples(rule):
    found = (*lint_example(rule, rule.valid), *lint_example(rule, rule.invalid))
    assert [each.rule for each in found if each.rule != rule.name and each.severity != "note"] == []


@each_rule
def test_rule_is_documented_and_named_after_its_file(rule):
    module = sys.modules[rule.check.__module__]
    family, *_, name = Path(module.__file__).relative_to(ROOT / "rules").with_suffix("").parts
    assert rule.name == f"{family}/{name}".replace("_", "-")
    assert rule.formats <= set(sys.modules[module.__package__].FORMATS)
    assert {*rule.yields_to, *rule.silent_after} <= {each.name for each in RULES}
    assert rule.summary.endswith(".")
    assert len(rule.documentation) > len(rule.summary) + 30


def test_rules_import_nothing_of_what_runs_them():
    above = re.compile(r"from ucslint\.(cli|engine|interactive|report|storage)\b")
    files = (ROOT / "rules").rglob("*.py")
    assert [path.name for path in files if above.search(path.read_text(encoding="utf-8"))] == []


def test_the_engine_imports_no_rule():
    imported = re.compile(r"(from|import|import_module)\W+f?\W*ucslint_rules")
    files = (ROOT / "ucslint").rglob("*.py")
    assert [path.name for path in files if imported.search(path.read_text("utf-8"))] == []


@pytest.mark.parametrize(
    "change",
    [
        lambda rule: {"invalid": replace(rule.invalid, at=(3, 2))},
        lambda rule: {"invalid": replace(rule.invalid, at=None)},
        lambda rule: {"valid": rule.invalid},
    ],
)
def test_the_helper_refuses_an_example_that_is_not_exact(change):
    rule = Registry()["ucs/unique-id"]
    with pytest.raises(AssertionError, match="example"):
        check_examples(replace(rule, name="copy/unique-id", **change(rule)))
