"""The list and the accepting of findings, without a screen."""

import json
from pathlib import Path

import pytest

from tests.report.samples import diagnostic
from ucslint.config.settings import Invocation, Settings
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.errors import UsageError
from ucslint.interactive.acceptance import Acceptance
from ucslint.interactive.worklist import Worklist

EMPTY = '{"version": 1, "entries": []}'
FAULTY = "(S (A a b))\n" + "(S (A a))\n" * 4 + "(S (B c d))\n"


def start(**settings):
    session = Session(Invocation(Settings(fail_on="warning", **settings), (".",)))
    report = run(session, session.discover())
    return Acceptance(session, report), report


def entries(path):
    return [each["text"] for each in json.loads(Path(path).read_text())["entries"]]


def test_the_surest_come_first_in_every_grouping():
    worklist = Worklist(
        [
            diagnostic("3", "a", certainty=1),
            diagnostic("2", "b", certainty=5),
            diagnostic("1", "c"),
        ]
    )
    for grouping in ("certainty", "file", "rule"):
        assert worklist.grouping == grouping
        assert [row.message for row in worklist.rows if hasattr(row, "message")] == ["1", "2", "3"]
        worklist.regroup()


def test_the_cursor_skips_headings_and_a_closed_group_is_one_row():
    worklist = Worklist([diagnostic(str(n), f"{n // 2}", n) for n in range(6)])
    worklist.move(-1)
    worklist.move(1)
    worklist.move(1)
    assert (worklist.current.message, worklist.position) == ("2", 3)
    worklist.toggle_group()
    worklist.move(1)
    assert (worklist.current.message, worklist.position) == ("4", 5)


def test_after_a_check_the_cursor_is_on_what_followed():
    found = [diagnostic(str(n), f"{n}.psd", certainty=-n) for n in range(4)]
    worklist = Worklist(found)
    worklist.move(2)
    worklist.replace([found[1], found[3]])
    assert worklist.current is found[3]
    worklist.replace([])
    assert worklist.current is None


def test_each_file_is_accepted_into_its_own_baseline(write):
    for folder in "ab":
        write(f"{folder}/x.mrg", FAULTY)
        write(f"{folder}/ucslint.toml", 'baseline = "known.json"')
        write(f"{folder}/known.json", EMPTY)
    acceptance, report = start()
    for each in report.diagnostics[1:]:
        acceptance.toggle(each)
    assert (len(entries("a/known.json")), len(entries("b/known.json"))) == (1, 2)
    assert start()[1].diagnostics == acceptance.applied_to(report).diagnostics
    acceptance.toggle(report.diagnostics[0])
    assert (acceptance.applied_to(report).exit_code, start()[1].exit_code) == (0, 0)
    acceptance.undo()
    assert start()[1].diagnostics == report.diagnostics[:1]


def test_without_a_baseline_one_is_made_and_explained(write):
    write("x.mrg", FAULTY)
    acceptance, report = start()
    assert "--baseline ucslint-baseline.json" in acceptance.toggle(report.diagnostics[0])
    assert 'baseline = "ucslint-baseline.json"' in acceptance.summary()[-1]
    assert start(baseline="ucslint-baseline.json")[1].diagnostics == report.diagnostics[1:]
    later, again = start()
    assert [each in later for each in again.diagnostics] == [True, False]
    acceptance.undo()
    assert (Path("ucslint-baseline.json").exists(), acceptance.summary()) == (False, [])


def test_another_file_of_that_name_is_left_alone(write):
    write("x.mrg", FAULTY)
    other = write("ucslint-baseline.json", "mine")
    acceptance, report = start()
    acceptance.toggle(report.diagnostics[0])
    assert (other.read_text(), entries("ucslint-baseline-2.json")) == ("mine", ["(S (A a b))"])


def test_what_others_did_to_the_baseline_meanwhile_is_kept(write):
    write("x.mrg", FAULTY)
    write("known.json", EMPTY)
    (one, report), (other, _) = start(baseline="known.json"), start(baseline="known.json")
    one.toggle(report.diagnostics[0])
    other.toggle(report.diagnostics[1])
    one.undo()
    assert entries("known.json") == ["(S (B c d))"]
    broken = write("known.json", "<<<<<<< HEAD")
    with pytest.raises(UsageError, match="not a baseline"):
        one.toggle(report.diagnostics[0])
    assert (broken.read_text(), len(one)) == ("<<<<<<< HEAD", 0)


def test_what_no_baseline_excuses_is_refused(write):
    write("a.mrg", "(S (A a))\r\n")
    write("b.mrg.gz", b"\x1f\x8b\x08broken")
    acceptance, report = start(notes=True)
    for each, why in zip(report.diagnostics, ("a note", "not read beyond"), strict=True):
        with pytest.raises(UsageError, match=why):
            acceptance.toggle(each)
