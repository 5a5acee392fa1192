"""Linting from a program."""

import os
from collections.abc import Callable, Iterable
from typing import Any, Literal

from ucslint.findings.results import Report
from ucslint.plugins.declaration import Rule

StrPath = str | os.PathLike[str]


def lint_paths(
    paths: StrPath | Iterable[StrPath],
    *,
    format: str | None = None,
    encoding: str | None = None,
    select: Iterable[str] | None = None,
    extend_select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    rules: Iterable[Rule] = (),
    notes: bool | None = None,
    max_per_rule: int | None = None,
    config: StrPath | None = None,
    isolated: bool = False,
    exclude: Iterable[str] = (),
    skip_unknown: bool | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    baseline: StrPath | None = None,
    jobs: int = 1,
    find: str | None = None,
    against: StrPath | None = None,
    since: str | None = None,
    show_changes: bool = False,
    unfold: bool | None = None,
) -> Report:
    """Check files and folders as the command line does. The arguments are named after its options.

    `rules` adds rules to the installed ones. With `jobs` above 1 the calling script needs the
    `if __name__ == "__main__"` guard of `multiprocessing`.

    Raises:
        UsageError: An argument, the configuration or the baseline is wrong. A file that cannot be
            read raises nothing: it is in `Report.problems`.
    """
    names = [os.fspath(p) for p in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    return _lint(
        tuple(names),
        None,
        config,
        isolated,
        rules,
        format=format,
        encoding=encoding,
        select=select,
        extend_select=extend_select,
        ignore=ignore,
        notes=notes,
        max_per_rule=max_per_rule,
        exclude=exclude,
        skip_unknown=skip_unknown,
        fail_on=fail_on,
        baseline=baseline and os.fspath(baseline),
        jobs=jobs,
        find=find,
        against=None if against is None else os.fspath(against),
        since=since,
        show_changes=show_changes,
        unfold=unfold,
    )


def safe_matcher(expression: str) -> Callable[[str], bool]:
    """A test of whole texts by a regular expression that a rule has from someone else.

    Like those of a configuration, it ends the run if it would hang it.

    Raises:
        ValueError: It is no regular expression, or too large.
    """
    from ucslint.patterns.regexes import Regex

    whole = Regex(rf"\A(?:{expression})\Z")
    return lambda text: bool(whole.found_in({text}))


def lint_text(
    text: str | bytes,
    *,
    format: str | None = None,
    name: str = "<text>",
    encoding: str | None = None,
    select: Iterable[str] | None = None,
    extend_select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    rules: Iterable[Rule] = (),
    notes: bool | None = None,
    max_per_rule: int | None = None,
    config: StrPath | None = None,
    find: str | None = None,
) -> Report:
    """Check the content of one file, given as text or as its bytes.

    `name` stands in the diagnostics and helps to detect the format. Nothing is read from disk
    but `config`: no other configuration, and no companion files.
    """
    if isinstance(text, str):
        text, encoding = text.encode("utf-8", "surrogatepass"), "utf-8"
    return _lint(
        (name,),
        text,
        config,
        config is None,
        rules,
        format=format,
        encoding=encoding,
        select=select,
        extend_select=extend_select,
        ignore=ignore,
        notes=notes,
        max_per_rule=max_per_rule,
        jobs=1,
        find=find,
    )


def _lint(
    paths: tuple[str, ...],
    content: bytes | None,
    config: StrPath | None,
    isolated: bool,
    rules: Iterable[Rule],
    find: str | None,
    since: str | None = None,
    show_changes: bool = False,
    **settings: Any,
) -> Report:
    # Imported here, so that `import ucslint` stays quick for plug-ins and for the program's start.
    from ucslint.config.settings import Invocation, Settings
    from ucslint.engine.run import run
    from ucslint.engine.session import Session
    from ucslint.engine.target import Target

    for key in ("select", "extend_select", "ignore", "exclude"):
        if (names := settings.get(key)) is not None:
            settings[key] = (names,) if isinstance(names, str) else tuple(names)
    config_path = None if config is None else os.fspath(config)
    invocation = Invocation(
        Settings(**settings),
        paths,
        config_path,
        isolated,
        find=find,
        since=since,
        show_changes=show_changes,
    )
    session = Session(invocation, rules)
    if content is None:
        return run(session, session.discover())
    session.require_patterns()
    return run(session, [Target.of_bytes(paths[0], content)])
