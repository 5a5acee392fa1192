"""Checking the change in the working directory."""

from ucslint import lint_paths


def since(*paths, revision="HEAD", **options):
    report = lint_paths(paths or ["."], since=revision, **options)
    assert report.problems == ()
    return report


def verdicts(*paths, **options):
    return [(each.rule, each.severity) for each in since(*paths, **options).diagnostics]
