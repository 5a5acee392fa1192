"""Testing a rule against its own examples."""

import tomllib
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from ucslint.api import lint_paths
from ucslint.engine.target import Target
from ucslint.findings.results import Diagnostic
from ucslint.findings.suggestion import Suggestion
from ucslint.fixing.splices import spliced, splices_for
from ucslint.fixing.write import write_content
from ucslint.plugins.declaration import Example, Rule
from ucslint.plugins.declaration import rule as declare_rule
from ucslint.plugins.examples import files_of
from ucslint.storage import git
from ucslint.storage.atomic import stamp

__all__ = ["check_examples", "lint_example", "model_of"]

Model = TypeVar("Model")


def check_examples(rule: Rule) -> None:
    """Raise `AssertionError` unless the rule does on its examples just what they state.

    The valid example must give no finding, and the invalid one exactly one, at its `at`. If that
    finding has a suggestion, applying it must mend the finding and bring no other error or
    warning.
    """
    if rule.invalid.at is None:
        raise AssertionError(f"{rule.name}: the invalid example states no location in `at`")
    for kind, example, expected in (
        ("valid", rule.valid, []),
        ("invalid", rule.invalid, [(rule.invalid.name, *rule.invalid.at)]),
    ):
        found = [each for each in lint_example(rule, example) if each.rule == rule.name]
        places = [(Path(each.path).name, each.line, each.column) for each in found]
        if places != expected:
            said = "".join(f"\n  {each.line}:{each.column} {each.message}" for each in found)
            raise AssertionError(
                f"{rule.name}: the {kind} example should give {expected} but gives {places}{said}"
            )
        if found and found[0].suggestion:
            _check_suggestion(rule, found[0].suggestion)


def lint_example(rule: Rule, example: Example) -> tuple[Diagnostic, ...]:
    """Lint an example with the rule and all default rules, notes included."""
    with _written(example) as folder:
        return _lint(rule, example, folder)


def model_of(
    kind: type[Model], name: str, *lines: str, companions: Mapping[str, str] | None = None
) -> Model:
    """The first object of a model class that a rule would be called with, to try things out on.

    The file has this `name` and these `lines`, in which `→` stands for a TAB.
    """
    seen: list[Model] = []
    example = Example(name, "\n".join(lines), companions=companions or {})

    def keep(model: Model) -> tuple[()]:
        seen.append(model)
        return ()

    lint_example(
        declare_rule("testing/model", on=kind, valid=example, invalid=example)(keep), example
    )
    if not seen:
        raise AssertionError(f"{name} gives no {kind.__name__}")
    return seen[0]


def _check_suggestion(rule: Rule, suggestion: Suggestion) -> None:
    example = rule.invalid
    subject = f"{rule.name}: the suggestion for the invalid example ({suggestion.title})"
    with _written(example) as folder:
        others = Counter(each.rule for each in _lint(rule, example, folder))
        del others[rule.name]
        path = str(folder / example.name)
        settings = tomllib.loads(files_of(example).get("ucslint.toml", b"").decode())
        source = Target(path, path).source(settings.get("encoding"))
        try:
            write_content(source, spliced(source, splices_for(source, suggestion)), stamp(path))
        except OSError as error:
            raise AssertionError(f"{subject} cannot be applied: {error}") from error
        after = [
            each
            for each in _lint(rule, example, folder)
            if each.severity != "note" or each.rule == rule.name
        ]
    more = Counter(each.rule for each in after) - others
    if more:
        left = (each for each in after if each.rule in more)
        said = "".join(f"\n  {e.line}:{e.column} {e.rule}: {e.message}" for e in left)
        fault = "does not mend it" if rule.name in more else "brings another finding"
        raise AssertionError(f"{subject} {fault}{said}")


@contextmanager
def _written(example: Example) -> Iterator[Path]:
    """A temporary folder with the example's files."""
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        if example.before is not None:
            _write(replace(example, content=example.before), folder)
            author = "-c", "user.name=ucslint", "-c", "user.email=", "-c", "commit.gpgsign=false"
            for command in (("init",), ("add", "."), (*author, "commit", "-m", "before")):
                git.ask(temporary, *command)
        _write(example, folder)
        yield folder


def _write(example: Example, folder: Path) -> None:
    for name, content in files_of(example).items():
        (folder / name).write_bytes(content)


def _lint(rule: Rule, example: Example, folder: Path) -> tuple[Diagnostic, ...]:
    others = [name for name in example.companions if name != example.name]
    report = lint_paths(
        [folder / name for name in (*others, example.name)],
        rules=[rule],
        extend_select=[rule.name],
        notes=True,
        config=folder / "ucslint.toml" if example.config else None,
        isolated=not example.config,
        since=None if example.before is None else "HEAD",
        show_changes=example.before is not None,
    )
    if report.problems:
        raise AssertionError(f"{rule.name}: {'; '.join(report.problems)}")
    return report.diagnostics
