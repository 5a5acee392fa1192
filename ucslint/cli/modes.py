"""What each mode of the command line does. Each returns the exit code."""

import os
import sys
from argparse import Namespace

from ucslint.cli.arguments import invocation_of
from ucslint.cli.destination import protect, protect_from_baseline
from ucslint.cli.output import conclude, print_error, show, standard_output
from ucslint.cli.progress import run_with_progress
from ucslint.config.settings import Invocation
from ucslint.engine.session import Session
from ucslint.errors import UsageError
from ucslint.plugins.registry import Registry
from ucslint.wording import plural, visible

# One fix can uncover the fault that another mends.
_MOST_FIX_PASSES = 4


def dispatch(arguments: Namespace) -> int:
    if arguments.list_rules or arguments.explain is not None:
        return _document(invocation_of(arguments), arguments.explain)
    if arguments.server:  # before any configuration is read, since a broken one must not end it
        from ucslint.server.protocol import serve

        return serve(invocation_of(arguments))
    if arguments.interactive and not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        raise UsageError("--interactive needs a terminal")
    session = Session(invocation_of(arguments))
    protect(arguments.output_file, session)
    if arguments.init:
        from ucslint.schema.initialize import initialize

        with standard_output() as out:
            return initialize(session, out, run_with_progress)
    if arguments.interactive:
        from ucslint.interactive.app import browse

        return browse(session, run_with_progress)
    if arguments.watch:
        from ucslint.cli.watch import watch

        return watch(session, arguments.output_file)
    if arguments.write_baseline:
        return _write_baseline(session, arguments.write_baseline)
    if arguments.diff:
        return _diff(session, arguments.unsafe_fixes)
    if arguments.fix or arguments.unsafe_fixes:
        return _fix(session, arguments.unsafe_fixes, arguments.output_file)
    report = run_with_progress(session, session.discover())
    show(report, session, arguments.output_file)
    return report.exit_code


def _document(invocation: Invocation, name: str | None) -> int:
    from ucslint.report.reference import explanation, rule_list

    registry = _documented(invocation, name)
    text = rule_list(registry) if name is None else explanation(registry[name])
    with standard_output() as out:
        out.write(text)
    return 0


def _documented(invocation: Invocation, name: str | None) -> Registry:
    """The rules for `--list-rules` or `--explain`, with the configuration's patterns."""
    if name is not None and not name.startswith("project/"):
        return Registry(invocation.plugins)
    session = Session(invocation._replace(use_baseline=False))
    if name is not None and name not in session.registry.project_names:
        session.discover()  # reads the configurations of the folders below
    return session.registry


def _write_baseline(session: Session, path: str) -> int:
    from ucslint.storage.baseline import Baseline

    protect_from_baseline(path)
    # Loading first also refuses to overwrite a file that is not a baseline.
    baseline = (
        Baseline.load(path) if os.path.exists(path) and os.path.getsize(path) else Baseline(path)
    )
    report = run_with_progress(session, session.discover())
    for problem in report.problems:
        print_error(problem)
    if report.problems:
        raise UsageError("the baseline is not written, since the run was not complete")
    baseline.record(report, session.invocation.paths)
    baseline.save()
    for each in report.diagnostics:
        if each._detail.is_fatal:
            print_error(
                f"{each.path}:{each.line}: not recorded, since the file is not read beyond it: "
                f"{each.message}; mend the file or exclude it"
            )
    if not session.settings.quiet:
        print(
            f"Recorded {plural(len(baseline), 'known finding')} in {visible(path)}.",
            file=sys.stderr,
        )
    return 0


def _fix(session: Session, unsafe: bool, output_file: str | None) -> int:
    from ucslint.fixing.apply import Fixer

    targets = session.discover()
    fixer = Fixer(session, targets, unsafe=unsafe)
    report = run_with_progress(session, targets)
    for _ in range(_MOST_FIX_PASSES):
        if not fixer.write(report):
            break
        report = run_with_progress(session, targets)
    report = fixer.added_to(report)
    show(report, session, output_file, f"Fixed {plural(len(fixer.changed), 'file')}. ")
    return report.exit_code


def _diff(session: Session, unsafe: bool) -> int:
    from ucslint.fixing.apply import Fixer

    targets = session.discover()
    fixer = Fixer(session, targets, unsafe=unsafe)
    report = run_with_progress(session, targets)
    with standard_output() as out:
        fixer.show(report, out)
    report = fixer.added_to(report)
    conclude(report, session, sys.stderr, f"Would fix {plural(len(fixer.changed), 'file')}. ")
    return max(report.exit_code, int(bool(fixer.changed)))
