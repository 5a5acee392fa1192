"""The suggestions of the rules for tables and settings, and the check of an example's."""

import re
from dataclasses import replace

import pytest

from tests.running import ROOT, found, only
from ucslint import Example, Finding, Span, Suggestion, rule
from ucslint.fixing.suggestions import apply_suggestions
from ucslint.model.dependencies.tokens import TokenLine
from ucslint.plugins.registry import Registry
from ucslint.testing import check_examples, lint_example

HEADING = "id→l1→l2→f→f1→f2→N"
TEA = "1→strong→tea→4→20→9→900"
PARAMETERS = "stages=[{}],\ntraincorpus=dict(),\ntestcorpus=dict(),\nbinarization=dict(),\n"


@pytest.mark.parametrize(
    "name",
    [
        "backtransform/placeholders",
        "evalparam/unknown-key",
        "grammar/undefined-symbol",
        *("headrules/direction", "headrules/like"),
        *("params/ignored-key", "params/prune", "params/stage-options", "params/unknown-key"),
        "params/value",
        *("ucs/constant-n", "ucs/derived-value", "ucs/lexeme", "ucs/marginal", "ucs/score"),
        *("ucs/mixed-up-columns", "ucs/rank-order", "ucs/rank-ties", "ucs/size-header"),
        *("ucs/unknown-variable", "ucs/variable-name"),
        *("word/mixed-script", "word/mojibake", "word/normalization", "word/padded-field"),
    ],
)
def test_the_example_has_a_suggestion_for_check_examples_to_try(name):
    each = Registry()[name]
    assert only([d for d in lint_example(each, each.invalid) if d.rule == name]).suggestion


@pytest.mark.parametrize(
    ("name", "template", "wrong", "right"),
    [
        ("a.ds", f"{HEADING}→am.Dice\n{TEA}→{{}}\n", "0.8", "0.275862069"),
        ("a.ds", f"{HEADING}→O12\n{TEA}→{{}}\n", "15", "16"),
        ("a.ds", f"{HEADING}→b.tp\n{TEA}→{{}}\n", "FALSE", "0"),
        ("a.ds", f"{HEADING}→x.a\n{TEA}→{{}}\n", "-0,5", "-0.5"),
        ("a.ds", f"{HEADING}→n.a\n{TEA}→{{}}\n", "1,200", "1200"),
        ("a.ds", f"{HEADING}→n.a\n{TEA}→{{}}\n", "12.0", "12"),
        ("a.ds", f"{HEADING}→n.a\n{TEA}→{{}}\n", " 12", "12"),
        ("a.ds", f"##:: size={{}}  \n{HEADING}\n{TEA}\n", "many", "1"),
        ("a.ds", f"##:: size = {{}}\n{HEADING}\n{TEA}\n", "", "1"),
        ("params.prm", PARAMETERS, "{'mdoe': 'pcfg'}", "{'mode': 'pcfg'}"),
        ("params.prm", PARAMETERS, 'dict(name="é", mode="pfcg")', 'dict(name="é", mode="pcfg")'),
    ],
)
def test_only_the_value_is_replaced(name, template, wrong, right):
    template = template.replace("→", "\t")
    suggestion = only(found(name, template.format(wrong))).suggestion
    assert apply_suggestions(template.format(wrong), [suggestion]) == template.format(right)


def test_no_suggestion_hides_a_loss_or_guesses_at_a_string():
    cut = found("a.ds", f"##:: size = 9\n{HEADING}\n{TEA}", select=["ucs/size-header"])
    assert only(cut).suggestion is None
    assert only(found("params.prm", PARAMETERS.format("dict(mode=r'pfcg')"))).suggestion is None


def test_a_misspelt_value_of_the_schema_is_suggested_and_a_doubtful_number_is_not(write, cli):
    write("ucslint.toml", '[options."ucs/schema-values".variables]\n"f.a" = { values = ["noun"] }')
    write("a.ds", f"{HEADING}→f.a→n.b→n.c\n{TEA}→nuon→2.000→ x\n")
    listed = cli("--extend-select", "ucs/schema-values", "--output-format", "json").json
    first, *others = (each["suggestion"] for each in listed["diagnostics"])
    assert (first["title"], others) == ('set f.a to "noun"', [None, None])


def test_the_rule_in_the_manual_passes_its_test():
    code = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/suggestions.md").read_text("utf-8"), re.S
    )
    exec(code[0], names := {"__name__": "example"})
    check_examples(names["check"])
    assert (
        only(lint_example(names["check"], names["check"].invalid)).suggestion.title == "tag it DT"
    )


def test_no_fix_applies_a_suggestion(write, cli):
    path = write("a.ds", f"{HEADING}→am.Dice\n{TEA}→0.8\n")
    before = path.read_bytes()
    assert "suggestion: set am.Dice to 0.275862069" in cli("--unsafe-fixes").out
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("span", "text", "complaint"),
    [
        (Span.at(1, 1, 4), "Owls", None),
        (Span.at(1, 6, 4), "fly", "does not mend it"),
        (Span.at(1, 1, 4), "Ow\u200bls", "brings another finding"),
        (Span.at(7, 1, 4), "Owls", "cannot be applied"),
    ],
)
def test_check_examples_tries_the_suggestion_of_a_plug_in(span, text, complaint):
    valid = Example("a.tokens", "Owls hunt .")
    invalid = replace(valid, content="Olws hunt .", at=(1, 1))

    @rule("mine/spelling", on=TokenLine, valid=valid, invalid=invalid)
    def check(line):
        """Owls are spelt so."""
        if line.text.startswith("Olws"):
            yield Finding("misspelt", Span.at(), suggestion=Suggestion.replacing(span, text, "t"))

    if complaint is None:
        check_examples(check)
    else:
        with pytest.raises(AssertionError, match=complaint):
            check_examples(check)


def test_a_suggestion_is_a_fix_in_sarif_and_is_named_on_the_page(write, cli):
    write("a.tokens", "Die MÃ¶wen fliegen .\n")
    (result,) = cli("--output-format", "sarif").json["runs"][0]["results"]
    region = {"startLine": 1, "startColumn": 5, "endLine": 1, "endColumn": 11}
    change = {
        "artifactLocation": {"uri": "a.tokens"},
        "replacements": [{"deletedRegion": region, "insertedContent": {"text": "Möwen"}}],
    }
    assert result["fixes"] == [
        {"description": {"text": 'write "Möwen"'}, "artifactChanges": [change]}
    ]
    assert "<b>Suggestion:</b> write &quot;Möwen&quot;" in cli("--output-format", "html").out
