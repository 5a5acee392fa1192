"""The server as a process, spoken to as an editor would."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.running import BAD_TREE, GOOD_TREE, wait_for
from tests.server.client import PATIENCE, Editor

INVENTORY = '[options."policy/label-inventory"]\ntags = ["NNS", "VBP"]\n'
TYPO = "(S (NNS Owls) (VPB hunt))\n"
PROGRESS = "$/progress"
GOTHIC = "\U00010330\U00010331"
USUAL = "( (IP (NP-SBJ (D the) (N owl{})) (VB hunts) (CP-THT (C that) (NP-OB1 (N mice)))))\n"
CORPUS = "".join(map(USUAL.format, range(200)))
ODD = USUAL.format("x").replace("CP-THT", "CP-THAT")
PLUGIN = """
import os, time
from ucslint import Example, rule
from ucslint.model.trees.tree import Tree

EXAMPLES = dict(valid=Example("a.mrg", ""), invalid=Example("a.mrg", ""))

def wait_for_the_test(name):
    open(f"{name}.started", "w").write(str(os.getpid()))
    while not os.path.exists(f"{name}.may-end"):
        time.sleep(0.01)

@rule("own/bat", on=Tree, **EXAMPLES)
def bat(tree):
    "No bats."
    print("noise on standard output", flush=True)
    if "slow" in tree.words:
        wait_for_the_test("check")
    if "crash" in tree.words:
        raise ValueError("as asked")
    if "bats" in tree.words:
        node = tree.labels.index("NN")
        yield tree.finding_at(node, "a bat", suggestion=tree.suggest(node, "tag", "NNS"))

@rule("own/count", on=Tree, enabled=False, gather=lambda tree: 1, across_files=True, **EXAMPLES)
def count(gathered):
    "Takes as long as the test wants."
    wait_for_the_test("count")
    yield from ()
"""


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    """One server for most tests, since it takes a while to start."""
    folder = tmp_path_factory.mktemp("editor")
    (folder / "plugin.py").write_text(PLUGIN)
    with Editor("--plugin", folder / "plugin.py", folder=folder) as editor:
        editor.working_directory = folder
        yield editor


@pytest.fixture
def editor(running, write, tmp_path):
    running.folder = tmp_path
    running.received.clear()
    yield running
    for name in list(running.versions):
        running.close(name)
    assert [each for each in running.messages if "internal error" in each] == []


def places(diagnostics):
    return [(each.get("code"), *reversed(start_of(each))) for each in diagnostics]


def start_of(diagnostic):
    start = diagnostic["range"]["start"]
    return start["character"], start["line"]


def applied(text, action):
    """The text after an action, by the protocol's own way of counting."""
    [edits] = action["edit"]["changes"].values()
    lines = [line.decode().encode("utf-16-le") for line in text.encode().splitlines(True)]
    data = b"".join(lines)

    def offset(position):
        return sum(map(len, lines[: position["line"]])) + 2 * position["character"]

    for edit in sorted(edits, key=lambda edit: -offset(edit["range"]["start"])):
        start, end = offset(edit["range"]["start"]), offset(edit["range"]["end"])
        data = data[:start] + edit["newText"].encode("utf-16-le") + data[end:]
    return data.decode("utf-16-le")


def test_unsaved_text_is_checked_and_not_the_file(editor, write):
    write("a.mrg", GOOD_TREE)
    [found] = editor.open("a.mrg", BAD_TREE)
    assert (found["code"], found["severity"], found["source"]) == ("bracket/syntax", 1, "ucslint")
    assert editor.change("a.mrg", GOOD_TREE) == []
    assert editor.change("a.mrg", BAD_TREE) == [found]
    assert editor.close("a.mrg") == []


@pytest.mark.parametrize("name", ["untitled:Untitled-1", "new folder/é #1.mrg"])
def test_text_needs_no_file(editor, name):
    assert places(editor.open(name, GOOD_TREE * 3 + BAD_TREE))[0][:2] == ("bracket/syntax", 3)


@pytest.mark.parametrize(
    ("text", "line", "character"),
    [
        (f"(S (NNS {GOTHIC}) (VPB hunt))\n", 0, 14),
        (f"\ufeff(S (NNS {GOTHIC}) (VPB hunt))\n", 0, 15),
        (f"\ufeff(S (NNS a))\r\n(S (NNS {GOTHIC}) (VPB hunt))\r\n", 1, 14),
        ("(S (NNS a))\r(S (NNS b) (VPB hunt))\r", 1, 11),
        ("(S (NNS a\u2028b\x85c))\n(S (NNS b\u2029c) (VPB hunt))\n", 1, 13),
        ("(S (NNS a\ud800) (VPB hunt))\n", 0, 12),
    ],
)
def test_columns_are_in_utf16(editor, write, text, line, character):
    write("ucslint.toml", INVENTORY)
    assert ("policy/label-inventory", line, character) in places(editor.open("a.mrg", text))


def test_a_configured_encoding_is_not_applied_to_decoded_text(editor, write):
    write("ucslint.toml", 'encoding = "latin-1"\n' + INVENTORY)
    found = editor.open("a.mrg", TYPO.replace("Owls", "Möwe"))
    assert places(found) == [("policy/label-inventory", 0, 14)]


def test_a_file_that_is_not_ours_or_is_excluded_gets_nothing(editor, write):
    write("ucslint.toml", 'exclude = ["old/"]')
    assert editor.open("a.py", "print((1, 2)\n") == []
    assert editor.open("old/a.mrg", BAD_TREE) == []
    assert editor.ask_at("hover", "a.py", 0, 0) is None
    assert editor.ask_at("completion", "a.py", 0, 7)["items"] == []


def test_each_file_has_its_own_configuration_and_baseline(editor, write, cli):
    write("strict/ucslint.toml", 'baseline = "known.json"\n' + INVENTORY)
    write("strict/a.mrg", TYPO)
    assert cli("strict", "--write-baseline", "strict/known.json").code == 0
    new = TYPO.replace("Owls", "Cats")
    assert editor.open("a.mrg", new + TYPO) == []
    assert places(editor.open("strict/a.mrg", new + TYPO)) == [("policy/label-inventory", 0, 14)]


def test_a_configuration_takes_effect_as_it_is_made_broken_and_mended(editor, write):
    assert editor.open("a.mrg", TYPO) == []
    write("ucslint.toml", INVENTORY)
    assert len(editor.diagnostics("a.mrg")) == 1
    write("ucslint.toml", "select = 1")
    [remark] = editor.diagnostics("a.mrg")
    assert "not checked" in remark["message"]
    assert editor.change("a.mrg", TYPO * 2) == [remark]
    assert editor.open("a.py", "pass\n") == []
    [message] = editor.messages
    assert "ucslint.toml:1" in message
    write("ucslint.toml", "")
    assert editor.diagnostics("a.mrg") == []


def test_a_companion_is_read_from_disk_whenever_it_changes(editor, write):
    write("g.lex", "tea→NN 1\n")
    write("g.rules", "")
    rules = "1\tROOT\tNN\tVB\n"
    assert "grammar/undefined-symbol" in [each["code"] for each in editor.open("g.rules", rules)]
    write("g.lex", "tea→NN 1\nis→VB 1\n")
    assert editor.diagnostics("g.rules") == []


def test_each_place_of_a_fault_is_marked_and_a_convention_only_once(editor):
    wordless = "".join(f"(S (NN owl{number}) (VB))\n" for number in range(12))
    assert [line for _, line, _ in places(editor.open("a.mrg", wordless))] == list(range(12))
    [convention] = editor.open("a.conll", "1→Owls→_→N→N→_→0→root→_→_\n\n\n".replace("→", "\t") * 12)
    assert convention["message"].startswith("in this file")


def test_a_rule_that_fails_is_said(editor):
    [remark] = editor.open("a.mrg", "(S (NN crash))\n")
    assert "own/bat failed" in remark["message"]


def test_a_suggestion_is_a_quick_fix_for_the_text_as_it_is_now(editor):
    [found] = editor.open("a.mrg", "(S (NN bats))\n")
    text = f"(S (JJ {GOTHIC}) (NN bats))\r\n"
    editor.type("a.mrg", text)
    [action] = editor.actions("a.mrg", found["range"])
    assert (action["title"], applied(text, action)) == ("Tag it NNS", text.replace("NN", "NNS"))


def test_no_edit_is_offered_where_editors_count_lines_differently(editor):
    found = editor.open("a.mrg", "(S (NN a))\r(S (NN b))\n(S (NN bats))\n")
    [bat] = [each for each in found if each["code"] == "own/bat"]
    assert editor.actions("a.mrg", bat["range"]) == []


@pytest.mark.parametrize(
    ("damaged", "rule"),
    [
        ("\ufeff{0}{0}", "file/byte-order-mark"),
        ("{0}{1}", "file/final-newline"),
        ("{0}{0}\n\n\n", "file/trailing-blank-lines"),
        ("{1}\r\n{1}\r\n", "file/line-ends"),
    ],
)
def test_a_fix_is_a_quick_fix(editor, write, damaged, rule):
    write("ucslint.toml", "notes = true")
    line = f"Owls {GOTHIC} hunt ."
    text = damaged.format(line + "\n", line)
    found = {each["code"]: each for each in editor.open("a.tokens", text)}
    [action] = editor.actions("a.tokens", found[rule]["range"])
    assert applied(text, action) == f"{line}\n{line}\n"


def test_hover_has_the_drawing_and_the_reason(editor, write):
    write("ucslint.toml", INVENTORY)
    editor.open("a.mrg", "(S (NNS Bats))\n" + TYPO)
    shown = editor.ask_at("hover", "a.mrg", 1, 16)["contents"]["value"]
    for part in ('"VPB"', "┌", ">hunt<", "come from your project's lists"):
        assert part in shown
    assert editor.ask_at("hover", "a.mrg", 0, 4) is None


def test_labels_are_completed_in_a_tree_that_does_not_parse(editor, write):
    write("ucslint.toml", INVENTORY)
    editor.open("a.mrg", f"(S (NNS {GOTHIC}) (V")
    items = editor.ask_at("completion", "a.mrg", 0, 16)["items"]
    assert [each["label"] for each in items] == ["NNS", "VBP"]
    assert start_of(items[1]["textEdit"]) == (15, 0)


def test_text_that_is_outdated_is_not_published_or_not_even_checked(editor):
    folder = editor.working_directory
    editor.open("a.mrg", GOOD_TREE)
    editor.type("a.mrg", "(S (NN slow) (NN bats))\n")
    wait_for((folder / "check.started").exists)
    for count in range(1, 6):
        editor.type("a.mrg", "(S (NN bats))\n" * count)
    editor.ask_at("completion", "a.mrg", 0, 0)  # is answered while the check goes on
    (folder / "check.may-end").touch()
    assert len(editor.diagnostics("a.mrg")) == 5
    published = [each["params"]["version"] for each in editor.received if "method" in each]
    assert published == [1, 7]


def test_the_audit_follows_the_text_and_is_counted_again_on_saving(editor, write):
    write("ucslint.toml", 'extend-select = ["audit"]')
    write("other/b.psd", CORPUS)
    write("other/c.psd", ODD.replace("THAT", "TTH").replace("owl", "cat"))
    write("a.psd", ODD)
    assert editor.open("a.psd", ODD) == []
    [found] = editor.diagnostics("a.psd")
    assert (found["code"], start_of(found)[1]) == ("audit/rare-label", 0)
    assert found["relatedInformation"][0]["location"]["uri"] == editor.uri("other/b.psd")
    mended = USUAL.format("y")
    assert places(editor.change("a.psd", mended + ODD)) == [(found["code"], 1, start_of(found)[0])]
    assert "CP-THT" in editor.ask_at("hover", "a.psd", 1, 0)["contents"]["value"]
    # A file that is opened later needs no new count.
    assert len(editor.open("other/c.psd", (editor.folder / "other/c.psd").read_text())) == 1
    text = mended + ODD.replace("NP-SBJ", "NP-SJB").replace("THAT", "THT")
    assert editor.change("a.psd", text) == []
    editor.save("a.psd", text)
    assert "SJB" in editor.diagnostics("a.psd")[0]["message"]
    write("ucslint.toml", "")
    assert editor.diagnostics("a.psd") == []


@pytest.mark.skipif(sys.platform != "linux", reason="looks into /proc")
def test_a_long_count_holds_up_no_keystroke_and_ends_when_it_is_outdated(editor, write):
    started = editor.working_directory / "count.started"

    def counting_process():
        number = wait_for(lambda: started.exists() and started.read_text())
        started.unlink()
        return number

    write("ucslint.toml", 'extend-select = ["own/count"]')
    write("a.mrg", GOOD_TREE)
    editor.open("a.mrg", GOOD_TREE)
    first = counting_process()
    assert len(editor.change("a.mrg", BAD_TREE)) == 1
    editor.save("a.mrg", GOOD_TREE)
    second = counting_process()
    wait_for(lambda: has_ended(first))
    editor.close("a.mrg")
    wait_for(lambda: has_ended(second))


def test_the_status_line_says_that_the_audit_runs_and_its_failure_is_said(write):
    write("ucslint.toml", 'extend-select = ["audit"]')
    write("a.psd", CORPUS)
    write("sub/ucslint.toml", "[")
    write("sub/b.psd", ODD)
    with Editor(capabilities={"window": {"workDoneProgress": True}}) as editor:
        editor.open("a.psd", CORPUS)
        editor.diagnostics("a.psd")
    steps = [each["params"]["value"] for each in editor.received if each.get("method") == PROGRESS]
    assert [each["kind"] for each in steps] == ["begin", "end"]
    [message] = editor.messages
    assert re.search("the audit is not complete: .*sub/ucslint.toml", message)


def test_the_audit_imports_nothing_from_the_corpus(write):
    write("ucslint.toml", 'extend-select = ["audit"]')
    write("a.psd", CORPUS + ODD)
    write("pickle.py", "open('was-run', 'w')")
    with Editor() as editor:
        editor.open("a.psd", CORPUS + ODD)
        found = editor.diagnostics("a.psd")
    assert not Path("was-run").exists()
    assert len(found) == 1


def has_ended(process):
    try:
        return ") Z " in Path(f"/proc/{process}/stat").read_text()
    except OSError:
        return True


def test_an_editor_gets_what_it_says_it_can_take(write):
    write("ucslint.toml", "[")
    write("sub/ucslint.toml", INVENTORY)
    capabilities = {
        "general": {"positionEncodings": ["utf-8"]},
        "workspace": {"workspaceEdit": {"documentChanges": True}},
        "textDocument": {"hover": {"contentFormat": ["markdown"]}},
    }
    with Editor("--config", "sub/ucslint.toml", "--notes", capabilities=capabilities) as editor:
        typo, ending = editor.open("a.mrg", f"(S (NNS {GOTHIC}```) (VPB hunt))")
        assert start_of(typo) == (21, 0)
        assert editor.ask_at("hover", "a.mrg", 0, 22)["contents"]["value"].startswith("````text")
        [action] = editor.actions("a.mrg", ending["range"])
        assert '"version": 1' in json.dumps(action["edit"]["documentChanges"])
        editor.request("shutdown")
        editor.notify("exit")
        assert editor.process.wait(PATIENCE) == 0


def test_a_garbled_message_is_said_and_the_server_goes_on(write, capfd):
    with Editor() as editor:
        editor.process.stdin.write(b"Content-Length: 5\r\n\r\n{nope")
        assert len(editor.open("a.mrg", BAD_TREE)) == 1
        assert len(editor.messages) == 1
    assert capfd.readouterr().err == ""


def test_a_signal_ends_the_server_while_its_input_is_open(write):
    with Editor() as editor:
        editor.process.terminate()
        assert editor.process.wait(PATIENCE) != 0


@pytest.mark.parametrize("other", [["a.mrg"], ["--fix"], ["--output-file", "out"]])
def test_options_that_would_be_passed_over_are_refused(cli, other):
    outcome = cli("--server", *other)
    assert (outcome.code, "--server" in outcome.err) == (2, True)


def test_pygls_is_imported_only_for_the_server(write):
    write("a.mrg", BAD_TREE)
    code = "import sys, ucslint.cli.main as m; m.main([]); sys.exit('lsprotocol' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
