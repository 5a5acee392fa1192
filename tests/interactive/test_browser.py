"""Driving the real application."""

import asyncio
import shutil
import sys
from pathlib import Path

import pytest
from textual import events

from tests.report.samples import SAGA, diagnostic, report_of, tree
from tests.running import FIXTURES
from ucslint.config.settings import Invocation, Settings
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.interactive.app import Browser
from ucslint.interactive.checking import Checked
from ucslint.interactive.editor import editor_command
from ucslint.interactive.worklist import Heading

DELETE_LINE = """
import pathlib, sys
path = pathlib.Path(sys.argv[2])
lines = path.read_bytes().splitlines(True)
del lines[int(sys.argv[1]) - 1]
path.write_bytes(b"".join(lines))
"""


@pytest.fixture
def samples(write):
    for name in ("adj-noun.ds", "eulen.dbr"):
        shutil.copy(FIXTURES / "invalid" / name, name)


def browse(*steps, size=(80, 40), report=None, **settings):
    """Press the keys of each step. Return the groups and the screen at the start and after each.

    A step may also be a function. After one that ends in `...`, the check is not waited for.
    """

    async def drive():
        session = Session(Invocation(Settings(**settings), (".",)))
        app = Browser(Checked(session, report or run(session, session.discover()), {}))
        states = []
        async with app.run_test(size=size, notifications=True) as pilot:
            for step in ("", *steps):
                keys = step if isinstance(step, str) else ""
                if callable(step):
                    step()
                # Unlike `press` and a bare `pause`, this does not wait for an idle machine.
                for key in keys.removesuffix("...").split():
                    app.post_message(events.Key(key, "/" if key == "slash" else None))
                    await pilot.pause(0)
                screen = await settled(app, pilot)
                if app.workers and not keys.endswith("..."):
                    while not all(worker.is_finished for worker in app.workers):
                        await asyncio.sleep(0.01)
                    screen = await settled(app, pilot)
                states.append(screen)
        return states

    return zip(*asyncio.run(drive()), strict=True)


async def settled(app, pilot):
    """Each refresh may ask for another, so wait for some that change nothing."""
    screens = []
    while len(screens) < 4 or len(set(screens[-4:])) > 1:
        refreshed = asyncio.Event()
        app.call_after_refresh(refreshed.set)
        await refreshed.wait()
        await pilot.pause(0)
        screens.append("\n".join(strip.text for strip in app.screen._compositor.render_strips()))
    headings = (row for row in app.worklist.rows if isinstance(row, Heading))
    return {row.name: len(row.members) for row in headings}, screens[-1]


@pytest.mark.parametrize("size", [(80, 40), (160, 40)])
def test_rows_and_trees_are_shown_with_the_explanation(samples, size):
    groups, (row, drawing) = browse("down down", size=size)
    assert groups[0] == {"adj-noun.ds": 2, "eulen.dbr": 2}
    assert "id  l1    l2      f  f1  f2  N" in row
    assert "3   weak  coffee  8  7   15  900" in row
    assert "ucs/signature: The frequency signature makes" in row
    assert (">PPER<" in drawing, "─│─" in drawing, "3 of 4" in drawing) == (True, True, True)


def test_filtering_grouping_and_the_keys(samples):
    steps = "slash T W I C E", "q q", "escape", "slash u c s slash s", "escape g", "question_mark"
    groups, screens = browse(*steps)
    assert (groups[1], "first listed here" in screens[1]) == ({"adj-noun.ds": 1}, True)
    assert "Nothing to show." in screens[2]
    assert (len(groups[3]), groups[4]) == (2, {"adj-noun.ds": 1})
    assert list(groups[5])[:2] == ["discbracket/index-complete", "discbracket/syntax"]
    assert "Load the findings beyond the cap" in screens[6]


def test_editing_opens_the_line_and_checks_again(samples, write, monkeypatch):
    monkeypatch.setenv("EDITOR", f"{sys.executable} {write('editor.py', DELETE_LINE)}")
    groups, screens = browse("down down e")
    assert groups[1] == {"adj-noun.ds": 2, "eulen.dbr": 1}
    assert "eulen.dbr:1:44" in screens[1]


def test_markup_in_a_file_stays_text_and_a_missing_editor_is_said(write):
    write("[b]a.adb", "id→l1→l2\n1→[red]x[/]→[@click=app.quit]\n2→[red]x[/]→[@click=app.quit]\n")
    _, screens = browse("e")
    assert "[b]a.adb (1)" in screens[0]
    assert "2   [red]x[/]  [@click=app.quit]" in screens[0]
    assert "set $EDITOR" in screens[1]


def test_an_editor_that_wants_the_line_after_the_path(monkeypatch):
    monkeypatch.setenv("EDITOR", "code")
    assert editor_command("/a b.mrg", 3, 7) == ["code", "--wait", "--goto", "/a b.mrg:3:7"]


def test_a_drawing_is_widened_panned_and_scrolled(write):
    each = diagnostic(view=tree(SAGA), counterpart=tree("(S (!USUAL b))"), certainty=1)
    steps = "w", "n", "d d", "W", "left left left"
    _, (first, wider, again, below, whole, panned) = browse(
        *steps, size=(80, 24), report=report_of([each])
    )
    assert [">PP<" in screen for screen in (first, wider, again, whole)] == [True] * 4
    assert ["ADJ-D" in screen for screen in (first, wider, again)] == [False, True, False]
    assert [">USUAL<" in screen for screen in (first, below)] == [False, True]
    assert ["ADJ-N" in screen for screen in (whole, panned)] == [False, True]


def test_the_findings_beyond_the_cap_are_loaded_and_one_is_accepted_for_good(write):
    write("a.mrg", "".join(f"(S (A a b{n}))\n" + "(S (A a))\n" * 3 for n in range(5)))
    write("known.json", '{"version": 1, "entries": []}')
    groups, screens = browse("m", "a", "r", "z", max_per_rule=2, baseline="known.json")
    assert "3 more beyond the cap: m loads them" in screens[0]
    assert [each["a.mrg"] for each in groups] == [2, 5, 5, 4, 5]
    assert ("✓" in screens[2], "2 of 5, 1 accepted" in screens[2]) == (True, True)
    assert ("1 of 5." in screens[4], "Withdrawn from known.json" in screens[4]) == (True, True)


def test_the_end_of_ten_thousand_findings_is_reached(write):
    many = [diagnostic(f"fault {n}.", f"{n // 100}.psd", n + 1) for n in range(10_000)]
    groups, screens = browse("end", "slash 7 7 7 7", report=report_of(many))
    assert "10,000 of 10,000" in screens[1]
    assert screens[1].count("fault 9999.") == 2
    assert groups[2] == {"77.psd": 1}


def garbled(*words):
    return "".join(f"(S (A {word}))\n" + "(S (A a))\n" * 9 for word in words)


def test_keys_work_while_a_check_is_pending_and_undo_goes_back_through_both_kinds(
    write, monkeypatch
):
    monkeypatch.setattr("ucslint.interactive.app._PAUSE", 3600)
    path, seen = write("a.mrg", garbled("MÃ¶we", "fÃ¼r", "BÃ¤r")), []

    def look():
        seen.append(path.read_text())

    steps = "f a f ...", "up up f ...", "r", look, "z z z ...", "z r", look
    groups, screens = browse(*steps)
    assert 'suggestion: write "Möwe"' in screens[0]
    assert "3 of 3, 1 accepted, 2 mended. Checking again" in screens[1]
    assert (screens[1].count("✎"), "has been applied" in screens[2]) == (2, True)
    assert [each["a.mrg"] for each in groups] == [3, 3, 3, 1, 1, 3, 3, 3]
    assert ("1 of 3." in screens[5], "nothing to undo" in screens[6]) == (True, True)
    assert seen == [garbled("Möwe", "fÃ¼r", "Bär"), garbled("MÃ¶we", "fÃ¼r", "BÃ¤r")]
    assert not Path("ucslint-baseline.json").exists()


def test_a_file_that_has_changed_is_checked_again_before_it_is_written(write, monkeypatch):
    monkeypatch.setattr("ucslint.interactive.app._PAUSE", 0)
    path = write("a.mrg", garbled("MÃ¶we"))
    groups, screens = browse(lambda: write("a.mrg", garbled("owl", "MÃ¶we")), "f", "f")
    assert ("is left as it is" in screens[2], "a.mrg:11:7" in screens[2]) == (True, True)
    assert (groups[3], path.read_text()) == ({}, garbled("owl", "Möwe"))


def test_a_check_keeps_the_marks_in_other_files_and_survives_a_broken_configuration(
    write, monkeypatch
):
    monkeypatch.setattr("ucslint.interactive.app._PAUSE", 0)
    write("known.json", '{"version": 1, "entries": []}')
    for name in "ab":
        write(f"{name}.mrg", garbled("MÃ¶we"))
    steps = "a f", lambda: write("ucslint.toml", "select = "), "r"
    groups, screens = browse(*steps, baseline="known.json")
    assert (groups[1], "✓" in screens[1]) == ({"a.mrg": 1}, True)
    assert (groups[3], "Invalid" in screens[3]) == ({"a.mrg": 1}, True)


def test_the_filter_finds_the_findings_that_have_a_suggestion(write):
    write("a.mrg", garbled("M\ufffdwe", "MÃ¶we"))
    groups, _ = browse("slash s u g g")
    assert groups == ({"a.mrg": 2}, {"a.mrg": 1})


def with_heads(*heads):
    sentence = "# sent_id = {0}\n# text = a b\n1→a→a→X→_→_→0→root→_→_\n2→b→b→X→_→_→{1}→dep→_→_\n\n"
    return "".join(sentence.format(*each) for each in enumerate(heads))


def test_a_folded_finding_is_unfolded_and_folded_again_alone(write):
    for name in "ab":
        write(f"{name}.conllu", with_heads(*["1.0"] * 12))
    groups, screens = browse("down x", "down down x", "x", "up x")
    assert "x lists each place" in screens[0]
    assert [list(each.values()) for each in groups] == [[1, 1], [1, 12], [1, 1], [1, 12], [12, 12]]
    assert ("2 of 13" in screens[1], "2 of 2" in screens[2]) == (True, True)


@pytest.mark.parametrize(("keys", "left"), [(["a"], 0), (["x", "down a"], 11)])
def test_accepting_a_folded_finding_or_one_of_its_places_excuses_no_other(write, cli, keys, left):
    def faults():
        result = cli("--baseline", "ucslint-baseline.json", "--unfold", "--output-format", "json")
        return [each["record"] for each in result.json["diagnostics"]]

    write("a.conllu", with_heads(*["1.0"] * 12, "1"))
    browse(*keys)
    assert len(faults()) == left
    write("a.conllu", with_heads("1", *["1.0"] * 12))
    assert (len(faults()), faults()[-1]) == (max(left, 1), "12")
