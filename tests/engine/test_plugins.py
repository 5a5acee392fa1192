import pytest

from tests.running import BAD_TREE, GOOD_TREE, process
from ucslint import Example, Finding, Span, lint_text, rule
from ucslint.model.tables.rows import text
from ucslint.model.tables.table import Table
from ucslint.model.trees.tree import Tree
from ucslint.plugins.registry import Registry
from ucslint.plugins.requirements import require_runnable

PLUGIN = '''
from ucslint import Example, rule
from ucslint.model.trees.tree import Tree

VALID, INVALID = Example("a.mrg", "(N Bats)"), Example("a.mrg", "(N Owls)", at=(1, 4))

@rule("local/no-owls", on=Tree, valid=VALID, invalid=INVALID)
def check(tree):
    """No word is Owls."""
    if "Owls" in tree.words:
        yield tree.finding("owls", word=tree.words.index("Owls"))
'''
EXAMPLE = Example("a.mrg", GOOD_TREE)


def test_a_plugin_file_adds_a_rule(write, cli):
    write("local.py", PLUGIN)
    write("a.mrg", GOOD_TREE)
    assert (
        cli("--plugin", "local.py", "--output-format", "concise").out
        == "a.mrg:1:8: error local/no-owls owls\n"
    )
    assert "No word is Owls." in cli("--plugin", "local.py", "--explain", "local/no-owls").out
    assert cli("--plugin", "local.py", "--ignore", "local").code == 0


def test_a_plugin_runs_in_the_workers_too(write):
    write("local.py", PLUGIN)
    write("a.mrg", GOOD_TREE + f"(S (NP {'x' * 4000}))\n" * 1000 + GOOD_TREE)
    outcome = process("--plugin", "local.py", "--jobs", 2, "--output-format", "json")
    assert [each["line"] for each in outcome.json["diagnostics"]] == [1, 1002]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("1 / 0", "ZeroDivisionError"),
        ("def (", "SyntaxError"),
        ("", "no rule"),
        ("raise SystemExit(0)", "SystemExit"),
        (PLUGIN.replace("local/no-owls", "ucs/unique-id"), "two rules"),
    ],
)
def test_a_broken_plugin_is_a_usage_error(write, cli, content, words):
    outcome = cli("--plugin", write("local.py", content))
    assert (outcome.code, words in outcome.err) == (2, True)


@pytest.mark.parametrize("error", [KeyError("x"), OSError("x"), SystemExit(0)])
def test_a_rule_that_raises_is_named_and_the_others_go_on(error):
    @rule("local/crash", on=Tree, valid=EXAMPLE, invalid=EXAMPLE)
    def crash(tree):
        yield Finding("never shown", Span.at())
        raise error

    report = lint_text(GOOD_TREE + BAD_TREE, name="a.mrg", rules=[crash])
    assert [each.rule for each in report.diagnostics] == ["bracket/syntax"]
    assert (report.exit_code, report.files[0].status) == (2, "failed")
    assert "local/crash" in report.problems[0]


def test_a_table_rule_can_compare_any_variables():
    @rule("local/one-gloss", on=Table, valid=EXAMPLE, invalid=EXAMPLE)
    def check(table):
        assert table.collect(lambda rows: rows.frame.select(text("l1"))).height == 3
        yield table.repeats("f.gloss").report("f.gloss", lambda row: row.text)

    content = "id\tl1\tl2\tf.gloss\n1\ta\tb\tx\n2\ta\tc\ty\n3\ta\td\tx\n"
    [finding] = lint_text(content, name="a.adb", rules=[check]).diagnostics
    assert (finding.line, finding.message, finding.related[0].line) == (4, "x", 2)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("on=Tree", 'on=Tree, formats=["brackets"]', 'did you mean "bracket"?'),
        ("on=Tree", 'on=Tree, formats="bracket"', "not one string"),
        ("on=Tree", 'on=Tree, formats=["conllu"]', "a Tree comes only from bracket"),
        ("on=Tree", 'on="Tree"', "must be a class of ucslint.model"),
        ("on=Tree", "on=Example", "must be a class of ucslint.model"),
        ("on=Tree", "on=Tree, options=dict", "must be a dataclass"),
        ("check(tree)", "check(tree, options)", "must take the model, and need nothing else"),
    ],
)
def test_a_rule_that_could_never_run_is_refused(old, new, words, write, cli):
    write("local.py", PLUGIN.replace(old, new))
    write("a.mrg", GOOD_TREE)
    outcome = cli("--plugin", "local.py")
    assert (outcome.code, "local/no-owls could never run" in outcome.err) == (2, True)
    assert words in outcome.err


def test_the_built_in_rules_meet_what_is_required_of_plugins():
    assert [require_runnable(each) for each in Registry()].count(None) > 100


def test_two_rules_in_a_file_may_both_be_called_check(write, cli):
    write("a.mrg", GOOD_TREE)
    write("local.py", PLUGIN + PLUGIN.replace("no-owls", "other"))
    report = cli("--plugin", "local.py", "--output-format", "json").json
    assert {each["rule"] for each in report["diagnostics"]} == {"local/no-owls", "local/other"}
    write("twice.py", PLUGIN * 2)
    assert "two rules are called" in cli("--plugin", "twice.py").err


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [("word=tree.words.index", "word=99 + tree.words.index", 11), ("Example(", "Exampel(", 5)],
)
def test_a_plugin_that_raises_gives_its_own_line(old, new, line, write, cli):
    write("local.py", PLUGIN.replace(old, new))
    write("a.mrg", GOOD_TREE)
    assert f"(local.py, line {line})" in cli("--plugin", "local.py").err


def test_the_older_uses_of_yields_to_keep_their_meaning():
    from ucslint import Example, rule
    from ucslint.model.tables.rows import Rows
    from ucslint.model.text_block import TextBlock

    def declared(on):
        examples = {"valid": Example("a.ds", ""), "invalid": Example("a.ds", "")}
        return rule("mine/a", on=on, yields_to=["mine/a", "mine/b"], **examples)(lambda _: ())

    assert (declared(Rows).yields_to, declared(Rows).once_per_place) == (("mine/b",), True)
    assert "mine/b" in declared(TextBlock).silent_after
