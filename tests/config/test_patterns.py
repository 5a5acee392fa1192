"""Patterns as rules, and what is said of wrong ones."""

import pickle
import re
import subprocess
import sys
from dataclasses import dataclass

import pytest

from tests.running import BAD_TREE, GOOD_TREE, found_in, lines, only
from ucslint import UsageError, lint_paths, lint_text
from ucslint.config.convert import convert
from ucslint.patterns import regexes

TWO = "(S (NP a) (NP b))\n"
RULE = "project/two"


def entry(match="NP $. NP", name="two", table="patterns", more=""):
    return f"[[{table}]]\nname = '{name}'\nmatch = '{match}'\nmessage = 'has {match}'\n{more}\n"


@pytest.fixture
def said(write, cli):
    def said(config, *arguments):
        write("ucslint.toml", config)
        write("a.mrg", GOOD_TREE + TWO)
        return cli(*arguments)

    return said


@pytest.mark.parametrize(
    ("before", "arguments", "expected"),
    [
        ("", [], ["error"]),
        ("", ["--ignore", RULE], []),
        ("", ["--select", "bracket"], []),
        ("ignore = ['project']\n", [], []),
        ("ignore = ['project']\n", ["--select", RULE], ["error"]),
        ("severity = {'project/two' = 'warning'}\n", [], ["warning"]),
        ("[[overrides]]\nfiles = ['*.mrg']\nignore = ['project/two']\n", [], []),
    ],
)
def test_a_pattern_is_chosen_like_any_rule(said, before, arguments, expected):
    outcome = said(before + entry(), "--output-format", "json", *arguments)
    assert [each["severity"] for each in outcome.json["diagnostics"]] == expected
    assert "applies to none" not in outcome.err


def test_a_pattern_is_documented_and_baselined(said, cli):
    config = entry(more="help = 'drop one'\ninvalid = '(S (NP x) (NP y))'")
    assert re.search(r"project/two +error .*has NP", said(config, "--list-rules").out)
    explained = cli("--explain", RULE).out
    assert all(each in explained for each in ("drop one", "(S (NP x) (NP y))"))
    driver = cli("--output-format", "sarif").json["runs"][0]["tool"]["driver"]
    assert "NP $. NP" in only(driver["rules"])["help"]["text"]
    assert cli("--write-baseline", "known.json").code == 0
    assert cli("--baseline", "known.json").code == 0
    assert 'did you mean "project/two"' in cli("--select", "project/tow").err


def test_one_name_may_mean_several_things(write, cli):
    override = "[[overrides]]\nfiles = ['b.mrg']\n" + entry("b", table="overrides.patterns")
    write("x/ucslint.toml", entry() + override)
    write("y/ucslint.toml", entry("VP"))
    for name in ("x/a.mrg", "x/b.mrg", "y/a.mrg"):
        write(name, GOOD_TREE + TWO)
    places = [(each.line, each.column) for each in found_in(".", select=RULE)]
    assert places == [(2, 4), (2, 15), (1, 14)]
    assert all(f"has {each}" in cli("--explain", RULE).out for each in ("NP $. NP", "b", "VP"))


def test_a_pattern_that_applies_to_no_file_is_named(said):
    request = entry("pattern { X [] }", name="grew")
    elsewhere = "[[overrides]]\nfiles = ['b/']\n" + entry(name="far", table="overrides.patterns")
    config = entry() + request + elsewhere
    first, second = said(config).err.splitlines()[:2]
    assert "project/grew applies to none of the files that were checked; a Grew" in first
    assert "project/far applies to none of the files that were checked; see the files" in second
    assert said(config, "--select", "project/grew").err.count("applies to none") == 1
    for arguments in (["--skip-unknown"], ["--ignore", "project"], ["--find", "NP"]):
        assert "to none" not in said(config, *arguments).err
    assert "project/find applies to none" in said("", "--find", "pattern { X [] }").err


def test_many_matches_are_counted_for_each_file(write):
    write("a.mrg", TWO * 40)
    write("b.mrg", GOOD_TREE + TWO * 3)
    a, b = lint_paths(".", find="NP", max_per_rule=7).files
    assert ([each.line for each in a.diagnostics], a.hidden) == ([1, 1, 2, 2, 3, 3, 4], 73)
    assert (len(b.diagnostics), b.hidden) == (7, 0)


def test_find_leaves_only_the_rules_for_unreadable_files(said, write, cli):
    outcome = said(
        "severity = {project = 'off'}\n" + entry(), "--find", "VP", "--output-format=json"
    )
    assert (outcome.code, outcome.rules) == (0, ["project/find"])
    report = lint_text(BAD_TREE + "(S (NP two words))\n", name="a.mrg", find="two")
    assert lines(report.diagnostics) == [("bracket/syntax", 1), ("project/find", 2)]
    assert "column 5: the pattern ends" in cli("--find", "NP <").err


@pytest.mark.parametrize("first", ["sys", "polars"], ids=["forked", "spawned"])
def test_workers_have_the_patterns_and_the_counterparts(write, first):
    write("ucslint.toml", "against = '{stem}.txt'\n" + entry())
    write("a.mrg", (GOOD_TREE + TWO) * 3)
    write("a.txt", "Owls hunt\na b\n" * 2 + "Owls hunt\n")
    code = f"""import {first}
from ucslint.config.settings import Invocation, Settings
from ucslint.engine.run import run, Session
session = Session(Invocation(Settings(jobs=2), ("a.mrg",), block_size=64))
print([(each.rule[0], each.line) for each in run(session, session.discover()).diagnostics])"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=120)
    assert done.stdout.strip() == b"[('p', 2), ('p', 4), ('f', 6), ('p', 6)]"


def test_reading_examples_imports_no_polars(write):
    trees = entry(more=f"valid = '{GOOD_TREE.strip()}'\ninvalid = '{TWO.strip()}'")
    mending = "invalid = '1 a a X _ _ 0 root _ _'\nsuggest = 'A.upos = SYM'"
    write("ucslint.toml", trees + entry("pattern { A [upos=X] }", name="grew", more=mending))
    write("a.tokens", "a b\n")
    code = "import sys, ucslint; ucslint.lint_paths('a.tokens'); sys.exit('polars' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], timeout=120).returncode == 0


@pytest.mark.parametrize(
    ("match", "offset", "message"),
    [
        ("", 0, "ends where it needs a name"),
        ("A < (B < C", 4, "( is not closed"),
        ("A < B)", 5, ") closes nothing"),
        ("A B", 2, 'expected a relation, not "B"'),
        ("A < PRP$", 8, "put that in quotes"),
        ("A < ,", 4, "in quotes"),
        ("A=a < B", 1, "named nodes"),
        ("A < @B", 4, "macros"),
        ("A ; B", 2, "several patterns"),
        ("A ?< B", 2, "optional"),
        ("A < B?< C", 5, "optional"),
        ("A < `B", 4, "marks for printing"),
        ("A $+ B", 2, '"$+" is not supported'),
        ("A <{B", 2, '"<{" is not supported'),
        ("A ~ B", 2, "~ is not supported"),
        ("A <<: B", 2, '"<<:" is not supported'),
        ("A <0 B", 2, '"<0" is not supported'),
        ("A < NP*", 4, "no wildcard"),
        ("A < /B", 4, "not closed with /"),
        ("A < /(/", 4, "not a regular expression"),
        ("/((a{99}){99}){99}/", 0, "too large"),
        ("/(?x)a{9 9 9 9 9 9}/", 0, "too large"),
        ("/" + "(" * 30 + "a" + "+)" * 30 + "/", 0, "too large"),
        ("/" + "(" * 3000 + ")" * 3000 + "/", 0, "too deeply"),
        ("/(?R)/", 0, "recursion"),
        ("A " + "!" * 3000 + "< B", 3, "negations"),
        ("(" * 3000 + "A", 30, "30 levels"),
        ("A" + " < B" * 600, 2002, "500 relations"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_wrong_pattern_is_an_error_at_its_place(said, match, offset, message):
    outcome = said(entry(name="first") + entry(match))
    assert (outcome.code, outcome.out) == (2, "")
    assert f"ucslint.toml:8:{10 + offset}: project/two: " in outcome.err
    assert message in outcome.err


def test_the_deepest_pattern_is_matched():
    pattern = "S" + " ![ < x | !<2 !(*" * 15 + ")]" * 15
    assert lint_text(TWO, name="a.mrg", find=pattern).problems == ()


@pytest.mark.parametrize(
    ("config", "message"),
    [
        (entry() + entry(), ':7:9: two patterns are called "two"'),
        (entry(name="Two"), ":2:9: a pattern's name"),
        (entry() + "[[patterns]]\nname = 'b'\nmatch = 'A'", ':6: the key "message" is missing'),
        (entry(more="severity = 'note'") + entry(more="severity = 'x'"), ":10: severity takes"),
        (entry(more=f"valid = '''\n{GOOD_TREE}{TWO}'''"), ":7:4: project/two: the pattern matches"),
        (entry(more=f"invalid = '''{TWO}{GOOD_TREE}'''"), ":6:1: project/two: the pattern does"),
        (entry(more="valid = '(S (NP a)'"), ":5:19: project/two: expected a bracketed tree"),
        ("ignore = ['project/tow']\n" + entry(), ':1: unknown rule "project/tow"; did you mean'),
        ('patterns = [\n{name = "a", message = "match", match = "\\"\\u0041\\" B"}]', ":2:53: "),
        ('[[patterns]]\nname = "a"\nmessage = "m"\nmatch = """\nA \\\n  < B\n  C"""', ":7:3: "),
        (
            "[[tool.ucslint.overrides]]\nfiles = ['a']\n" * 2
            + entry("A B", table="tool.ucslint.overrides.patterns"),
            ":7:12: ",
        ),
        ("audit-depth = true", ":1: audit-depth takes 1, 2, 3, 4 or 5"),
    ],
)
def test_a_wrong_entry_is_an_error_at_its_place(said, config, message):
    assert f"ucslint.toml{message}" in said(config).err


@pytest.mark.parametrize(
    "config",
    [
        entry("/^(?=a)(a|aa)+$/"),
        "[options.'ucs/schema-values'.variables]\nl1.pattern = '(a|aa)+'",
    ],
)
def test_no_regular_expression_hangs_the_run(write, monkeypatch, config):
    monkeypatch.setattr(regexes, "_MAX_BUDGET", 0.05)
    word = "a" * 80 + "b"
    write("ucslint.toml", config)
    write("a.mrg", f"(S {word})\n")
    write("a.ds", f"id→l1→l2→f→f1→f2→N\n1→{word}→b→1→1→1→9\n")
    with pytest.raises(UsageError, match='takes too long on "aaa'):
        lint_paths(".")


def test_an_option_is_still_a_pattern_of_re():
    @dataclass
    class Options:
        word: re.Pattern[str]

    word = pickle.loads(pickle.dumps(convert(Options, {"word": "(?P<x>a)+"}).word))
    assert isinstance(word, re.Pattern)
    assert (word.pattern, word.groups, word.fullmatch("aa")["x"]) == ("(?P<x>a)+", 1, "a")
    assert (re.sub(word, "-", "baab"), word.search("aba", 1).span()) == ("b-b", (2, 3))
    assert [each.start() for each in re.finditer(word, "aba")] == [0, 2]
