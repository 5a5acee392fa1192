"""What only a terminal gets: colour and the progress bar."""

import os
import pty
import subprocess
from contextlib import suppress

from tests.running import BAD_TREE, GOOD_TREE, PROGRAM, process

SLOW_RULE = """
import time
from ucslint import Example, rule
from ucslint.model.trees.tree import Tree

@rule("test/slow", on=Tree, valid=Example("", ""), invalid=Example("", ""))
def check(tree):
    time.sleep(0.6)
    yield from ()
"""


def on_a_terminal(*arguments, stream="stdout", **environment):
    ours, theirs = pty.openpty()
    streams = {"stdout": subprocess.DEVNULL, stream: theirs}
    output = b""
    with subprocess.Popen(
        [*PROGRAM, *arguments], env=os.environ | {"TERM": "xterm"} | environment, **streams
    ):
        os.close(theirs)
        with suppress(OSError):
            while data := os.read(ours, 4096):
                output += data
    os.close(ours)
    return output


def test_colour_is_for_terminals_without_no_color(write):
    write("a.mrg", BAD_TREE)
    assert b"\x1b[1;31merror[bracket/syntax]" in on_a_terminal()
    assert b"\x1b" not in on_a_terminal(NO_COLOR="1")
    assert "\x1b" not in process().out


def test_long_work_shows_progress_on_a_terminal_only(write):
    write("a.mrg", GOOD_TREE)
    write("slow.py", SLOW_RULE)
    assert b"Checking" in on_a_terminal("--plugin", "slow.py", stream="stderr")
    assert process("--plugin", "slow.py").err == ""
