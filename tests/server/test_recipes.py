"""The recipes of docs/editors.md that run the command line."""

import json
import re
from pathlib import Path

PAGE = (Path(__file__).parents[2] / "docs" / "editors.md").read_text(encoding="utf-8")


def recipe(editor):
    return re.search(rf"^## {editor}$.*?^```\w+\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)[1]


def test_the_problem_matcher_reads_the_output_of_its_task(write, cli):
    [task] = json.loads(recipe("VS Code"))["tasks"]
    pattern = task["problemMatcher"]["pattern"]
    write("my trees/a.mrg", "(S (NN owl))\n(S (NN bat) (VB))\n")
    found = re.match(pattern["regexp"], cli(*task["args"]).out)
    parts = [found[pattern[name]] for name in ("file", "line", "column", "severity", "code")]
    assert parts == ["my trees/a.mrg", "2", "13", "warning", "bracket/frontier"]
    assert '"VB"' in found[pattern["message"]]


def test_the_validator_command_judges_one_sentence(write, cli):
    write("project/ucslint.toml", '[options."policy/label-inventory"]\ntags = ["NOUN"]')
    sentence = "# sent_id = 1\n# text = Owls\n1→Owls→owl→{}→_→_→0→root→_→_\n\n"
    command = recipe("ConlluEditor").replace("/path/to", "project").replace("{FILE}", "ce_1.conllu")
    _, _, *arguments = command.split()
    write("ce_1.conllu", sentence.format("NOUN"))
    assert cli(*arguments).code == 0
    write("ce_1.conllu", sentence.format("VERB"))
    assert "policy/label-inventory" in cli(*arguments).out
