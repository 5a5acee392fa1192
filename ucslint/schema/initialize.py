"""`--init`: where the configuration goes, and what is said about it."""

import contextlib
import os
import shlex
from collections.abc import Iterator, Sequence
from typing import TextIO

from ucslint.config.files import Configs
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import Report
from ucslint.schema.encodings import encoding_sections
from ucslint.schema.globs import moved_to
from ucslint.schema.inventories import label_sections
from ucslint.schema.sections import Section
from ucslint.schema.survey import Run, Survey, survey
from ucslint.schema.tables import table_sections
from ucslint.schema.ud_families import ud_sections
from ucslint.schema.writing import as_toml, described
from ucslint.wording import listing, plural, visible

_NAME = "ucslint.toml"
_MOST_SHOWN = 40


def initialize(session: Session, out: TextIO, run: Run) -> int:
    folder = _folder(session.invocation.paths)
    path = os.path.join(folder, _NAME)
    configs = Configs(session.registry)
    _require_no_configuration(session, configs, folder)
    targets, configured_folders = _targets(session, configs, folder)
    surveyed = survey(session, targets, run)
    _require_corpus(surveyed.report, targets)
    sections = [
        *_command_line_sections(session, surveyed),
        *encoding_sections(surveyed),
        *ud_sections(surveyed, session, targets, run),
        *label_sections(surveyed),
        *table_sections(surveyed),
    ]
    if not sections:
        why = next(
            iter(surveyed.report.problems), "run ucslint without --init to see if any is broken"
        )
        raise UsageError(f"{_NAME} is not written: no labels or variables could be read; {why}")
    absolute = {each.path: each.absolute for each in targets}  # without companion files
    relative_paths = {
        each.path: os.path.relpath(absolute.get(each.path, each.path), folder).replace(os.sep, "/")
        for each in surveyed.report.files
    }
    exclude = [moved_to(folder, glob) for glob in session.invocation.settings.exclude]
    _create(path, as_toml(sections, relative_paths, exclude))
    if not session.settings.quiet:
        lines = _summary(session, _shown(path), surveyed, sections, configured_folders)
        out.writelines(f"{visible(line)}\n" for line in lines)
    return 0


def _folder(paths: Sequence[str]) -> str:
    """The working directory if the corpus lies in it, and else the folder that holds the corpus."""
    here = os.getcwd()
    try:
        common = os.path.commonpath([os.path.abspath(path) for path in paths] or [here])
    except ValueError as error:
        raise UsageError("--init needs a corpus on one drive") from error
    if os.path.join(common, "").startswith(os.path.join(here, "")):
        return here
    return common if os.path.isdir(common) else os.path.dirname(common)


def _require_no_configuration(session: Session, configs: Configs, folder: str) -> None:
    """Refuse before the corpus is read, which may take long."""
    if session.invocation.config:
        raise UsageError(f"--init writes a new {_NAME}, so --config cannot be used")
    path, advice = os.path.join(folder, _NAME), "move it away to learn a new one"
    if os.path.lexists(path):
        raise UsageError(f"{_shown(path)} exists already and is left as it is; {advice}")
    is_isolated = session.invocation.isolated
    if (config := configs.nearest(folder)) and (config.folder == folder or not is_isolated):
        old = os.path.join(config.folder, _NAME)
        old = old if os.path.isfile(old) else os.path.join(config.folder, "pyproject.toml")
        advice = "take [tool.ucslint] out of it to learn a new one"
        if config.folder != folder:
            advice = "--isolated writes one anyway"
        raise UsageError(
            f"{_shown(old)} has settings already, which a {_NAME} here would hide; {advice}"
        )
    if os.path.isdir(folder) and not os.access(folder, os.W_OK):
        raise UsageError(f"cannot write {_shown(path)}: the folder is read-only")


def _targets(session: Session, configs: Configs, folder: str) -> tuple[list[Target], list[str]]:
    """The files to learn from, and the folders that are left to a configuration of their own."""
    targets, configured_folders = [], set()
    for target in session.discover():
        if target.stream is not None:
            raise UsageError("--init needs files, not standard input or a pipe")
        config = configs.nearest(os.path.dirname(target.absolute))
        if config is not None and len(config.folder) > len(folder):
            configured_folders.add(_shown(config.folder))
        else:
            # The path goes into Polars frames, which cannot hold a name that is not UTF-8.
            targets.append(target._replace(path=visible(target.path)))
    return targets, sorted(configured_folders)


def _require_corpus(report: Report, targets: Sequence[Target]) -> None:
    """Refuse if a named file could not be read: the schema would lack its labels, unnoticed."""
    named = {target.path for target in targets if target.named}
    for each in report.files:
        if each.status == "failed" and each.path in named:
            raise UsageError(f"{_NAME} is not written: {each.path}: {each.reason}")
    if all(each.status == "skipped" for each in report.files):
        raise UsageError(
            f"{_NAME} is not written: found no corpus to learn from; "
            "name its folder, and its format with --format if that is not recognised"
        )


def _command_line_sections(session: Session, surveyed: Survey) -> Iterator[Section]:
    """Keep `--format` and `--encoding`, since later runs need them to read the same files."""
    given = session.invocation.settings
    settings = {key: value for key in ("format", "encoding") if (value := getattr(given, key))}
    if settings:
        yield Section(surveyed.formats.keys(), (), None, settings, is_narrow=True)


def _create(path: str, text: str) -> None:
    try:
        with open(path, "xb") as file:
            try:
                file.write(text.encode("utf-8", "replace"))
                file.flush()
            except BaseException:
                with contextlib.suppress(OSError):
                    os.unlink(path)
                raise
    except OSError as error:
        raise UsageError(f"cannot write {_shown(path)}: {reason_of(error)}") from error


def _summary(
    session: Session,
    path: str,
    surveyed: Survey,
    sections: Sequence[Section],
    configured_folders: Sequence[str],
) -> Iterator[str]:
    yield f"Wrote {path}, learnt from {plural(len(surveyed.formats), 'file')}."
    yield from (line for each in sections for line in each.summary.splitlines())
    if configured_folders:
        yield f"Passed over, with a configuration of their own: {listing(configured_folders)}."
    broken = [
        each.path
        for each in surveyed.report.files
        if each.status == "failed"
        or (each.status == "checked" and not each.complete)
        or any(severity == "error" for _, severity in each.totals)
    ]
    if broken:
        yield f"Labels may be missing from what could not be read in {listing(broken)}."
    left_out = [each for section in sections for each in section.left_out]
    if left_out:
        yield from ("", "Left out, since they look mistyped:")
        yield from (f"  {described(each)}" for each in left_out[:_MOST_SHOWN])
        if len(left_out) > _MOST_SHOWN:
            yield f"  and {len(left_out) - _MOST_SHOWN:,} more"
    paths = [each for each in session.invocation.paths if each != "."]
    command = shlex.join(
        ["ucslint", *(paths if len(paths) <= 3 else [os.path.dirname(path) or "."])]
    )
    yield from ("", "Next:", f"  1. Read {path}, and take out what your scheme does not allow.")
    if left_out:
        yield f"  2. Run `{command}`. Correct each label that it points at, or add it to its list."
    else:
        yield f"  2. Run `{command}`, and mend what it finds."
    yield "  3. Commit the file, and add the pre-commit hook `ucslint-changes`."


def _shown(path: str) -> str:
    try:
        relative = os.path.relpath(path)
    except ValueError:  # on another drive
        return path
    return path if relative.startswith(os.pardir + os.sep + os.pardir) else relative
