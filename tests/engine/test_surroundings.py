"""Pipes, signals and files that misbehave."""

import gzip
import os
import platform
import resource
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from tests.running import BAD_TREE, FIXTURES, GOOD_TREE, PROGRAM, process, wait_for
from ucslint import lint_paths
from ucslint.config.settings import Invocation, Settings
from ucslint.engine.run import run
from ucslint.engine.session import Session

TABLE = (FIXTURES / "invalid" / "adj-noun.ds").read_bytes()
LARGE = f"(S (NP {'x' * 4000}))\n" * 1000
PLUGIN = """
import os, pathlib, signal, time
from ucslint import Example, rule
from ucslint.model.trees.tree import Tree

@rule("test/act", on=Tree, valid=Example("", ""), invalid=Example("", ""))
def check(tree):
    {}
    yield from ()
"""


def test_standard_input_is_read_as_often_as_needed(write):
    outcome = process("-", "--stdin-filename", "in/a.ds.gz", input=gzip.compress(TABLE))
    assert outcome.code == 1
    assert "in/a.ds.gz:7:3" in outcome.out
    assert "first listed here" in outcome.out
    assert (
        process("-", "--output-format", "json", input=GOOD_TREE.encode()).json["files"][0]["format"]
        == "bracket"
    )


def test_a_named_pipe_is_opened_once(write):
    os.mkfifo("pipe")
    writer = threading.Thread(target=Path("pipe").write_bytes, args=(TABLE,))
    writer.start()
    report = lint_paths("pipe")
    writer.join()
    assert [each.rule for each in report.diagnostics] == ["ucs/signature", "ucs/unique-pair"]


def test_a_file_that_vanishes_fails_alone(write):
    gone = write("a.mrg", GOOD_TREE)
    write("b.mrg", BAD_TREE)
    session = Session(Invocation(Settings(), (".",)))
    targets = session.discover()
    gone.unlink()
    report = run(session, targets)
    assert (report.problems, report.errors, report.exit_code) == (
        ("a.mrg: no such file or directory",),
        1,
        2,
    )


def test_an_unreadable_file_fails_alone(write, monkeypatch):
    def refuse(path):  # root could read any real file
        raise PermissionError(13, "Permission denied")

    write("a.mrg", GOOD_TREE)
    monkeypatch.setattr("ucslint.engine.target.open_binary", refuse)
    assert lint_paths("a.mrg").problems == ("a.mrg: permission denied",)


@pytest.mark.parametrize("format", ["full", "concise", "json"])
def test_a_closed_output_pipe_keeps_the_verdict_and_the_peace(write, format):
    write("a.mrg", BAD_TREE * 50)
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*PROGRAM, "--quiet", "--output-format", format], stdout=writer, stderr=subprocess.PIPE
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")


@pytest.mark.parametrize(
    "environment",
    [{"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}, {"PYTHONIOENCODING": "cp437"}],
)
def test_any_output_encoding_will_do(write, environment):
    write("猫 é.dbr", "(S (A 0=猫) (B 0=😀))\n")
    for format in ("full", "concise", "github"):
        outcome = process(
            "--draw", "--statistics", "--output-format", format, env=os.environ | environment
        )
        assert (outcome.code, "Traceback" in outcome.err, "index 0 is repeated" in outcome.out) == (
            1,
            False,
            True,
        )


@pytest.mark.skipif(sys.platform != "linux", reason="the cap is Linux's")
def test_a_table_is_checked_under_a_cap_on_address_space():
    outcome = process(
        FIXTURES / "valid" / "adj-noun.ds",
        env=os.environ | {"POLARS_MAX_THREADS": "2"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30)),
    )
    assert (outcome.code, outcome.err) == (0, "")


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


@pytest.mark.skipif(sys.platform != "linux", reason="looks for processes in /proc")
@pytest.mark.parametrize(
    ("sign", "code"), [(signal.SIGINT, 130), (signal.SIGTERM, 130), (signal.SIGKILL, -9)]
)
def test_no_worker_outlives_a_signal(write, sign, code):
    write("plugin.py", PLUGIN.format("pathlib.Path(f'{os.getpid()}.pid').touch(); time.sleep(300)"))
    write("a.mrg", LARGE)
    with subprocess.Popen(
        [*PROGRAM, "a.mrg", "--plugin", "plugin.py", "--jobs", "2"], stderr=subprocess.PIPE
    ) as running:
        wait_for(lambda: len(list(Path().glob("*.pid"))) == 2)
        running.send_signal(sign)
        assert (running.wait(60), running.stderr.read()) == (code, b"")
    wait_for(lambda: not any(is_running(path.stem) for path in Path().glob("*.pid")))


@pytest.mark.parametrize("files", [1, 40])
def test_a_killed_worker_is_neither_a_pass_nor_a_hang(write, files):
    write("plugin.py", PLUGIN.format("os.kill(os.getpid(), signal.SIGKILL)"))
    for number in range(files):
        write(f"{number}.mrg", LARGE[: len(LARGE) // files])
    outcome = process("--plugin", "plugin.py", "--jobs", 2)
    assert (
        outcome.code,
        "worker process was killed" in outcome.err,
        "Traceback" in outcome.err,
    ) == (2, True, False)


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (
            ["valid/owls.mrg", "valid/eulen.export", "valid/parser.prm"],
            {"polars", "lark", "rich", "textual", "multiprocessing"},
        ),
        (["invalid/adj-noun.ds", "--output-format", "json"], {"lark", "rich", "textual"}),
    ],
)
def test_libraries_are_imported_only_when_needed(arguments, unwanted):
    outcome = process(*arguments, cwd=FIXTURES, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    imported = {line.rpartition("|")[2].strip() for line in outcome.err.splitlines()}
    assert "ucslint" in imported
    assert not imported & unwanted


# Gives Polars' own check a processor that has none of the instructions it asks for.
OLD_PROCESSOR = """
import collections, importlib.util, sys
folder = importlib.util.find_spec("polars").submodule_search_locations[0]
spec = importlib.util.spec_from_file_location("polars._cpu_check", folder + "/_cpu_check.py")
check = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(check)
flags = dict.fromkeys(check._read_cpu_flags(), False)
check._read_cpu_flags = lambda: flags
"""


@pytest.mark.skipif(platform.machine() != "x86_64", reason="Polars checks no other processor")
@pytest.mark.parametrize("arguments", ["a.ds", "a.mrg --plugin plugin.py --jobs 2"])
def test_an_old_processor_is_told_what_to_install(write, arguments):
    write("site/sitecustomize.py", OLD_PROCESSOR)
    write("plugin.py", PLUGIN.format("import polars"))
    write("a.ds", TABLE)
    write("a.mrg", LARGE)
    environment = os.environ | {"PYTHONPATH": "site", "PYTHONWARNINGS": "ignore"}
    outcome = process(*arguments.split(), env=environment)
    assert (outcome.code, outcome.err.count("\n")) == (2, 1)
    assert 'pip install "polars[rtcompat]"' in outcome.err


def test_many_small_files_are_identified_by_the_workers_alike(write, monkeypatch):
    for name in ("valid", "invalid"):
        shutil.copytree(FIXTURES / name, name)
    write("notes.txt", "Owls hunt.\n")
    os.symlink("nowhere", "gone.mrg")
    alone = lint_paths(".", notes=True)
    monkeypatch.setattr("ucslint.engine.run._MANY_FILES", 10)
    assert lint_paths(".", notes=True, jobs=2) == alone
