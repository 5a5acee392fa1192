"""Collecting data from the files of a run for a command, such as `--init`."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ucslint.config.settings import Invocation
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.results import Report
from ucslint.plugins.declaration import Example, Gatherer, Rule, rule


def gather(
    invocation: Invocation,
    targets: Sequence[Target],
    gatherers: Sequence[Gatherer],
    run: Callable[[Session, Sequence[Target]], Report],
) -> tuple[Report, dict[str, Any]]:
    """Read the files once, and return the report and what each gatherer combined, by its name.

    Only the rules for unreadable records run besides, so the report says what was missed.
    """
    combined = {each.name: each.combine({}) for each in gatherers}
    rules = [_rule_for(each, combined) for each in gatherers]
    settings = replace(invocation.settings, select=tuple(each.name for each in rules))
    return run(Session(invocation._replace(settings=settings), rules), targets), combined


def _rule_for(gatherer: Gatherer, combined: dict[str, Any]) -> Rule:
    """A rule that stores the gatherer's result. Readers build models only for rules."""

    def keep(by_path: dict[str, list[object]]) -> tuple[()]:
        combined[gatherer.name] = gatherer.combine(by_path)
        return ()

    no_example = Example("", "")
    return rule(
        f"gather/{gatherer.name}",
        on=gatherer.on,
        formats=gatherer.formats,
        gather=gatherer.gather,
        across_files=True,
        valid=no_example,
        invalid=no_example,
    )(keep)
