"""What a run says about a project's patterns, apart from their matches."""

import os
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ucslint.config.project import rule_of
from ucslint.config.selection import is_on
from ucslint.findings.results import FileResult
from ucslint.patterns.query import query_of
from ucslint.wording import listing

if TYPE_CHECKING:
    from ucslint.engine.session import Session


def remarks_on_patterns(session: "Session", results: Sequence[FileResult]) -> Iterator[str]:
    """Name the patterns that applied to no file, and those that TGrep2 or Grew read differently.

    The first remark is left out in a hook, which sees only a few files at a time.
    """
    checked = {
        (session.plan(os.path.abspath(each.path)), each.format)
        for each in results
        if each.status == "checked"
    }
    idle = {
        name: "see the files of its override"
        for name in session.registry.project_names
        if any(is_on(session.registry[name], plan.layers) for plan, _ in checked)
    }
    remarks: set[str] = set()
    for plan, format in checked:
        for name, pattern in {p.rule_name: p for it in plan.layers for p in it.patterns}.items():
            query = query_of(pattern.match, pattern.suggest)
            if format not in query.formats:
                if name in idle:
                    idle[name] = query.scope
            else:
                idle.pop(name, None)
                if is_on(rule_of(pattern), plan.layers):
                    remarks.update(f"{name}: {remark}" for remark in query.remarks)
    yield from sorted(remarks)
    for reason in () if session.settings.skip_unknown else sorted(set(idle.values())):
        names = [name for name in idle if idle[name] == reason]
        verb = "applies" if len(names) == 1 else "apply"
        yield f"{listing(names)} {verb} to none of the files that were checked; {reason}"
