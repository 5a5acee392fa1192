"""The options of the command line."""

import argparse
import os
import sys
from collections.abc import Sequence
from dataclasses import fields
from typing import Any, get_args

from ucslint.config.project import SEARCH_IS_NOT_RECORDED
from ucslint.config.settings import DEFAULT_MAX_PER_RULE, Invocation, OutputFormat, Settings
from ucslint.formats.catalog import FORMATS
from ucslint.version import __version__

_MAX_PER_RULE_WHILE_MENDING = 1000
_DESCRIPTION = """\
Check corpus data: treebanks (Penn brackets, CoNLL-U, CoNLL-X, export, Tiger,
Alpino, FTB), UCS cooccurrence data sets, and the grammars and parameter files
of disco-dop."""
_EPILOG = """\
exit codes: 0 passed; 1 findings; 2 could not do the job

examples:
  ucslint corpus                         check each file in a folder
  ucslint --since HEAD                   check what you are about to commit
  ucslint --since main --show-changes    review a branch's annotation
  ucslint --init                         learn the corpus's labels
  ucslint --audit --interactive          mend what is probably wrong
  ucslint --find 'NP < PP' corpus        search the trees
  ucslint --explain bracket/syntax       read about a rule"""


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = build_parser()
    # Split at `--` ourselves: `parse_intermixed_args` would still see options after it.
    words = list(sys.argv[1:] if argv is None else argv)
    end = words.index("--") if "--" in words else len(words)
    arguments = parser.parse_intermixed_args([_as_path(word, parser) for word in words[:end]])
    arguments.paths = [*arguments.paths, *words[end + 1 :]]
    if sys.platform == "win32":
        arguments.paths = [path for word in arguments.paths for path in _expanded(word)]
        if arguments.exclude:
            arguments.exclude = [glob.replace("\\", "/") for glob in arguments.exclude]
    fixes = arguments.fix or arguments.unsafe_fixes
    modes = {
        "--diff" if arguments.diff else "--fix": fixes or arguments.diff,
        "--init": arguments.init,
        "--watch": arguments.watch,
        "--interactive": arguments.interactive,
        "--server": arguments.server,
        "--write-baseline": arguments.write_baseline,
    }
    chosen = [name for name, is_on in modes.items() if is_on]
    if len(chosen) > 1:
        parser.error(f"{chosen[0]} cannot be combined with {chosen[1]}")
    mode = "".join(chosen)
    if mode in ("--fix", "--watch", "--interactive") and any(map(_is_pipe, arguments.paths)):
        parser.error(f"{mode} needs files, not standard input or a pipe")
    if mode == "--server" and (arguments.paths or arguments.stdin_filename):
        parser.error("--server takes no paths: the editor names the files")
    if mode not in ("", "--fix", "--watch") and arguments.output_file:
        parser.error(f"{mode} writes no report, so --output-file cannot be used")
    checks = (arguments.find, arguments.against, arguments.audit or arguments.audit_depth)
    if mode == "--init" and any(each is not None for each in checks):
        parser.error("--init only learns a schema: use --find, --against or --audit afterwards")
    if arguments.since is not None:
        if mode in ("--init", "--watch", "--server", "--write-baseline"):
            parser.error(f"{mode} cannot be combined with --since")
        if any(map(_is_pipe, arguments.paths)):
            parser.error("--since needs files, not standard input or a pipe")
        if not arguments.since:
            parser.error("--since: the revision is empty")
    elif arguments.tracked:
        parser.error("--tracked needs --since")
    if mode == "--write-baseline" and arguments.find is not None:
        parser.error(SEARCH_IS_NOT_RECORDED)
    return arguments


def invocation_of(arguments: argparse.Namespace) -> Invocation:
    given = {each.name: getattr(arguments, each.name, None) for each in fields(Settings)}
    values: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value
        for name, value in given.items()
        if value is not None
    }
    if arguments.audit or arguments.audit_depth is not None:
        values["extend_select"] = (*values.get("extend_select", ()), "audit")
    if arguments.write_baseline:
        values |= {"max_per_rule": 0, "unfold": False}
    if arguments.interactive or arguments.server:
        values.setdefault("max_per_rule", _MAX_PER_RULE_WHILE_MENDING)
    return Invocation(
        Settings(**values),
        tuple(arguments.paths or ["."]),
        arguments.config,
        arguments.isolated,
        tuple(arguments.plugin),
        arguments.stdin_filename,
        use_baseline=not arguments.write_baseline,
        find=arguments.find,
        are_paths_named=bool(arguments.paths),
        since=arguments.since,
        tracked_only=arguments.tracked,
        show_changes=arguments.show_changes,
        unfold_faults=arguments.server,
    )


def _as_path(word: str, parser: argparse.ArgumentParser) -> str:
    """A hook passes file names without `--`, so `-old.mrg` is a path if there is such a file."""
    is_file = word.startswith("-") and word != "-" and os.path.lexists(word)
    if is_file and not any(word in action.option_strings for action in parser._actions):
        return os.path.join(os.curdir, word)
    return word


def _expanded(word: str) -> list[str]:
    """Expand `*` and `?`, which Windows shells leave to the program and no file name has there."""
    if "*" not in word and "?" not in word:
        return [word]
    from glob import glob

    return sorted(glob(word.replace("[", "[[]"), recursive=True)) or [word]


def _is_pipe(path: str) -> bool:
    return path == "-" or (
        os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path))
    )


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


def _file_name(text: str) -> str:
    """Refuse an empty name, which an unset shell variable gives."""
    if not text:
        raise argparse.ArgumentTypeError("the file's name is empty")
    return text


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ucslint",
        usage="%(prog)s [OPTION ...] [PATH ...]",
        description=_DESCRIPTION,
        epilog=_EPILOG,
        allow_abbrev=False,
        # Without a width, argparse imports shutil and three compressors on every run.
        formatter_class=lambda prog: argparse.RawDescriptionHelpFormatter(prog, width=79),
    )
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        help="files and folders; . by default, - for standard input",
    )

    add = parser.add_argument_group("input").add_argument
    add("--format", metavar="NAME", help=f"read every file as one of: {', '.join(FORMATS)}")
    add("--encoding", metavar="NAME", help="read every file in this encoding")
    add(
        "--stdin-filename",
        metavar="PATH",
        help="the name of standard input, for detection, settings and the report",
    )
    add("--exclude", metavar="GLOB", action="append", help="leave out these paths, named ones too")
    add(
        "--skip-unknown",
        action="store_true",
        default=None,
        help="pass over named files of no known format",
    )

    add = parser.add_argument_group("rules").add_argument
    add(
        "--select",
        metavar="RULES",
        type=_names,
        action="extend",
        help="run only these rules or families, comma-separated",
    )
    add("--extend-select", metavar="RULES", type=_names, action="extend", help="run these as well")
    add("--ignore", metavar="RULES", type=_names, action="extend", help="do not run these")
    add(
        "--plugin",
        metavar="FILE",
        action="append",
        default=[],
        help="load the rules in a Python file",
    )
    add(
        "--audit",
        action="store_true",
        help="also list annotation that is unlike the rest of the corpus",
    )
    add(
        "--audit-depth",
        metavar="N",
        type=int,
        choices=range(1, 6),
        help="from 1 for the surest audit findings to 5 for the most; 3 by default",
    )
    add("--find", metavar="PATTERN", help="report the matches of a TGrep2 or Grew pattern")
    add("--against", metavar="FILE", help="check that the files have the sentences of this one")
    add("--since", metavar="REVISION", help="check only what changed since this Git revision")
    add(
        "--tracked",
        action="store_true",
        help="with --since, leave out files that Git does not track",
    )
    add(
        "--show-changes",
        action="store_true",
        help="with --since or --against, list the differences in the annotation",
    )
    add("--list-rules", action="store_true", help="list all rules and exit")
    add("--explain", metavar="RULE", help="show a rule's documentation and exit")

    add = parser.add_argument_group("report").add_argument
    add(
        "--output-format",
        metavar="NAME",
        choices=get_args(OutputFormat),
        help=f"{', '.join(get_args(OutputFormat))}; full by default",
    )
    add("--output-file", metavar="FILE", type=_file_name, help="write the report here")
    add(
        "--fail-on",
        choices=("error", "warning"),
        help="the severity that fails the run; error by default",
    )
    add(
        "--max-per-rule",
        metavar="N",
        type=int,
        help=f"findings shown for each file and rule; {DEFAULT_MAX_PER_RULE} by default, 0 for all",
    )
    add("--notes", action="store_true", default=None, help="show notes too")
    add(
        "--unfold",
        action="store_true",
        default=None,
        help="list each place of a finding that stands for many",
    )
    add(
        "--draw",
        action="store_true",
        default=None,
        help="draw the tree or the arcs at each finding",
    )
    add(
        "--statistics",
        action="store_true",
        default=None,
        help="add tables of totals by rule and by file",
    )
    add(
        "--quiet",
        action="store_true",
        default=None,
        help="print findings only: no closing line or progress bar",
    )
    add("--baseline", metavar="FILE", help="excuse the findings recorded in this file")
    add(
        "--write-baseline",
        metavar="FILE",
        type=_file_name,
        help="record the current errors and warnings",
    )

    add = parser.add_argument_group("modes").add_argument
    add("--init", action="store_true", help="learn a ucslint.toml from the corpus")
    add("--fix", action="store_true", help="make the fixes that cannot change the meaning")
    add(
        "--unsafe-fixes",
        action="store_true",
        help="also make the fixes that may change the meaning",
    )
    add("--diff", action="store_true", help="show the fixes and write nothing")
    add("--watch", action="store_true", help="check files again as they are saved")
    add("--interactive", action="store_true", help="browse the findings")
    add("--server", action="store_true", help="serve an editor by the Language Server Protocol")

    group = parser.add_argument_group("settings")
    either = group.add_mutually_exclusive_group()
    either.add_argument(
        "--config", metavar="FILE", help="use this configuration, not the nearest one"
    )
    either.add_argument("--isolated", action="store_true", help="use no configuration file")
    group.add_argument(
        "--jobs", metavar="N", type=int, help="worker processes; one for each core by default"
    )
    group.add_argument("--version", action="version", version=f"ucslint {__version__}")
    return parser
