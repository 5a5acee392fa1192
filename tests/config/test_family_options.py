from dataclasses import dataclass

import pytest

from tests.running import GOOD_TREE
from ucslint import Example, Finding, UsageError, lint_paths, rule
from ucslint.model.trees.tree import Tree


@dataclass(frozen=True)
class Sized:
    size: int = 0


@dataclass(frozen=True)
class Named:
    name: str
    size: int = 0


def echo(name, options):
    @rule(name, on=Tree, options=options, enabled=False, valid=Example("a", ""), invalid=None)
    def check(tree, options):
        yield Finding(repr(options), tree.span)

    return check


@pytest.fixture
def options_under(write):
    def options_under(config):
        write("ucslint.toml", config)
        rules = [echo("own/sized", Sized), echo("own/named", Named)]
        report = lint_paths([write("a.mrg", GOOD_TREE)], rules=rules)
        return {each.message for each in report.diagnostics}

    return options_under


FAMILY = '[options.own]\nname = "a"\nsize = 1\n'
ON = 'extend-select = ["own"]\n'


@pytest.mark.parametrize(
    ("config", "expected"),
    [
        (FAMILY, set()),
        (ON + FAMILY, {"Sized(size=1)", "Named(name='a', size=1)"}),
        (
            ON + '[options."own/named"]\nsize = 2\n' + FAMILY,
            {"Sized(size=1)", "Named(name='a', size=2)"},
        ),
        (
            FAMILY + '[options."own/sized"]\nsize = 2\n'
            '[[overrides]]\nfiles = ["*.mrg"]\noptions.own.size = 3',
            {"Sized(size=3)"},
        ),
    ],
)
def test_each_rule_takes_those_options_of_its_family_that_it_has(options_under, config, expected):
    assert options_under(config) == expected


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ("[options.own]\nsise = 1", ':2: unknown key "sise"; did you mean "size"'),
        ('[options."own/sized"]\n[options.own]\nsize = "1"', ":3: size takes an integer"),
        ("[options.conllu]\nsize = 1", ":1: no rule of the family conllu has options"),
        ("[options.onw]\nsize = 1", ':1: unknown rule "onw"; did you mean "own"'),
    ],
)
def test_wrong_options_of_a_family_are_refused_at_their_line(options_under, config, message):
    with pytest.raises(UsageError, match=message):
        options_under(config)
