"""Data that is collected once, for several rules or for a command."""

import pytest

from ucslint import Example, rule
from ucslint.config.settings import Invocation, Settings
from ucslint.engine.gathering import gather
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.model.file import Text
from ucslint.model.sentence import Columns
from ucslint.plugins.declaration import Gatherer, Remark

INVOCATION = Invocation(paths=(".",), settings=Settings(), isolated=True)
EXAMPLES = {"valid": Example("", ""), "invalid": Example("", "")}


def total(by_path):
    return sum(map(sum, by_path.values()))


def test_rules_that_share_a_gatherer_collect_and_combine_once(write):
    write("a.mrg", "(S (N owls) (V hunt))\n")
    write("b.mrg", "(S (V hunt))\n")
    calls = []
    nodes = Gatherer(
        "nodes",
        Columns,
        lambda block: calls.append("gather") or block.size,
        lambda by_path: calls.append("combine") or total(by_path),
    )
    rules = [
        rule(f"mine/{name}", on=Columns, gather=nodes, across_files=True, **EXAMPLES)(
            lambda count, name=name: [Remark(f"{name}: {count}"), Remark("said by both")]
        )
        for name in ("first", "second")
    ]
    session = Session(INVOCATION, rules)
    assert run(session, session.discover()).remarks == ("first: 5", "said by both", "second: 5")
    assert calls == ["gather", "combine"]


def test_a_command_gets_what_its_gatherers_combined(write):
    write("a.mrg", "(S (N owls) (V hunt))\n")
    gatherers = [
        Gatherer("nodes", Columns, lambda block: block.size, total),
        Gatherer("formats", Text, lambda text: text.format),
        Gatherer("tokens", Columns, lambda block: block.size, total, formats=["conllu"]),
    ]
    report, data = gather(INVOCATION, Session(INVOCATION).discover(), gatherers, run)
    assert data == {"nodes": 3, "formats": {"a.mrg": ["bracket"]}, "tokens": 0}
    assert report.exit_code == 0


def test_a_gatherer_is_shared_only_across_files():
    with pytest.raises(ValueError, match="across files"):
        rule("mine/a", on=Columns, gather=Gatherer("a", Columns, len), **EXAMPLES)
