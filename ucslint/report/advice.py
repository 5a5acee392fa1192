"""What to do next about a long report."""

from collections import Counter

from ucslint.findings.results import Report
from ucslint.plugins.registry import Registry
from ucslint.report.order import is_guess

BASELINE = "ucslint-baseline.json"
_WORTH_IGNORING = 10


def next_steps(report: Report, registry: Registry) -> list[tuple[str, str]]:
    """Each option or line of configuration that would help, with what it does."""
    steps = []
    fixes = Counter(fix.safe for each in report.diagnostics if (fix := each._detail.fix))
    if fixes[True]:
        steps.append(("--fix", f"mends {fixes[True]:,} of the findings"))
    if fixes[False]:
        how_many = f"{fixes[False]:,} {'more' if fixes[True] else 'of the findings'}"
        steps.append(("--unsafe-fixes", f"mends {how_many}; --diff shows how"))
    faults = [each for each in report.diagnostics if each.severity != "note"]
    if not report._since and any(not each._detail.is_fatal for each in faults):
        file = "FILE" if report.baselined else BASELINE
        steps.append((f"--write-baseline {file}", "records them for --baseline"))
    rules = Counter(
        each.rule
        for each in report.diagnostics
        if not (is_guess(each) or registry[each.rule].essential or each.rule.startswith("change/"))
    )
    for name, count in rules.most_common(1):
        if count >= _WORTH_IGNORING:
            steps.append((f'ignore = ["{name}"]', "in ucslint.toml turns that rule off"))
    return steps
