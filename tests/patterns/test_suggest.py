"""The key `suggest`, and the examples of both languages."""

import pytest

from tests.running import found_in
from ucslint import UsageError, lint_paths

OWLS = """\
# text = Owls bats hunts
1→Owls→owl→NOUN→_→Number=Plur→3→nsubj→3:nsubj→_
2→bats→bat→NOUN→_→Number=Plur→3→nsubj→3:nsubj→_
3→hunts→hunt→VERB→_→Mood=Ind|Number=Sing|Tense=Pres→0→root→0:root→_

""".replace("→", "\t")
TREE = "(S (NP-SBJ (N owls)) (V hunt) (NP-SBJ-1 (N mcie)))\n"
EXPORT = "#BOS 1\nsie\tPP\t--\tSB\t500\n#500\tNP\t--\tSB\t0\n#EOS 1\n"
SECOND = "pattern { B []; e: V -[nsubj]-> B; V -[nsubj]-> A; A << B }"
VERB = "pattern { V -[nsubj]-> S; V.Number <> S.Number }"


def config(match, **keys):
    more = "".join(f"{key} = '''\n{value}'''\n" for key, value in keys.items())
    return f"[[patterns]]\nname = 'a'\nmessage = 'm'\nmatch = '{match}'\n{more}"


def mended(write, name, content, match, suggest):
    """The file after the first finding's suggestion."""
    write("ucslint.toml", config(match, suggest=suggest))
    write(name, content)
    suggestion = next(it for it in found_in(name) if it.rule == "project/a").suggestion
    lines = content.split("\n")
    for line, column, _, end, text in reversed(suggestion.edits if suggestion else ()):
        lines[line - 1] = lines[line - 1][: column - 1] + text + lines[line - 1][end - 1 :]
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("match", "suggest", "old", "new"),
    [
        (SECOND, "e.label = obj", "3 nsubj 3:nsubj _\n3", "3 obj 3:obj _\n3"),
        (SECOND, "add_edge A -[conj]-> B", "3 nsubj 3:nsubj _\n3", "1 conj 1:conj _\n3"),
        (SECOND, 'B.upos = PROPN; B.lemma = "Bat"', "bat NOUN", "Bat PROPN"),
        (SECOND, "del_feat A.Number", "owl NOUN _ Number=Plur", "owl NOUN _ _"),
        (VERB, "V.Number = S.Number", "Sing", "Plur"),
        (VERB, "V.Person = 3; del_feat V.Mood", "Mood=Ind|Number=Sing", "Number=Sing|Person=3"),
        (VERB, "V.form = hunt; V.upos = VERB", "hunts", "hunt"),
        (VERB, "V.CorrectForm = hunt", "0:root _", "0:root CorrectForm=hunt"),
        (VERB, "V.Number = Plur; V.Case = S.Case", "", ""),
        (VERB, "V.Number = Plur; add_edge S -[acl]-> V", "", ""),
    ],
)
def test_the_commands_of_a_request(write, match, suggest, old, new):
    expected = OWLS.replace(old.replace(" ", "\t"), new.replace(" ", "\t"))
    assert (expected != OWLS) == bool(old)
    assert mended(write, "a.conllu", OWLS, match, suggest) == expected


@pytest.mark.parametrize(
    ("name", "content", "match", "suggest", "old", "new"),
    [
        ("a.mrg", TREE, "NP-SBJ $,, NP-SBJ", "NP-OBJ", "NP-SBJ-1", "NP-OBJ-1"),
        ("a.mrg", TREE, "NP-SBJ $,, NP-SBJ", "function = OBJ", "NP-SBJ-1", "NP-OBJ-1"),
        ("a.mrg", TREE, "NP-SBJ $,, NP-SBJ", "function =", "NP-SBJ-1", "NP-1"),
        ("a.mrg", TREE, "mcie", "mice", "mcie", "mice"),
        ("a.mrg", TREE, "hunt", "tag = VBP", "(V", "(VBP"),
        ("a.mrg", "(S a (N b) c)\n", "c", "d", "c", "d"),
        ("a.export", EXPORT, "NP", "AP", "NP", "AP"),
        ("a.export", EXPORT, "NP-SB", "NP-OA", "SB\t0", "OA\t0"),
        ("a.export", EXPORT, "NP-SB", "AP-MO", "NP\t--\tSB", "AP\t--\tMO"),
    ],
)
def test_a_new_value_in_a_tree(write, name, content, match, suggest, old, new):
    assert mended(write, name, content, match, suggest) == content.replace(old, new)


@pytest.mark.parametrize(
    "text",
    [
        config(SECOND, suggest="e.label = obj", invalid=OWLS * 2),
        config(
            "pattern { e: V -[nsubj]-> A; V -[nsubj]-> B }", suggest="e.label=obj", invalid=OWLS
        ),
        config("pattern { N [upos=NOUN] }", suggest="N.upos = X", invalid=OWLS.replace("\t", "  ")),
        config(VERB, invalid=OWLS.replace("\t", "→"), valid=OWLS.replace("Sing", "Plur")),
        config(VERB, invalid="".join(f"    {line}\n" for line in OWLS.split("\n"))),
        config("NP-SBJ", suggest="NP", invalid=TREE * 2),
        config("mcie", suggest="mice", invalid=TREE),
    ],
    ids=range(7),
)
def test_examples_that_hold(write, text):
    write("ucslint.toml", text)
    write("a.conllu", OWLS)
    write("a.mrg", TREE)
    assert "project/a" in {each.rule for each in lint_paths(".").diagnostics}


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        (config(VERB, valid=OWLS), "9:3", "matches the valid"),
        (config(VERB, invalid=OWLS + OWLS.replace("Sing", "Plur")), "12:1", "does not match"),
        (config(VERB, invalid=TREE), "6:1", "expected a line of CoNLL-U"),
        (config(VERB, valid=OWLS.replace("2\tbats", "4\tbats")), "8:1", "numbered from 1"),
        (config(VERB, invalid=OWLS, suggest="V.Number = Dual"), "9:3", "still matches"),
        (config(VERB, invalid=OWLS, suggest="V.Number = Sing"), "9:3", "changes nothing"),
        (config("/^NP/", invalid=TREE, suggest="NP-OBJ"), "6:4", "still matches"),
        (config(VERB, suggest="Plur"), "6:1", "expected a command"),
        (config(VERB, suggest="V.Number ="), "6:11", "ends where it needs"),
        (config(VERB, suggest="V.upos = X; W.upos = X"), "6:13", "no node W"),
        (config(VERB, suggest="del_node V"), "6:1", "not supported"),
        (config(VERB, suggest="V.deprel = obj"), "6:1", "e.label = obj"),
        (config(SECOND, suggest="e.2 = pass"), "6:1", "e.label = obj"),
        (config("NP", suggest="fuction = OBJ"), "6:1", 'did you mean "function"'),
        (config("NP", suggest="NP OBJ"), "6:4", "expected one label"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_a_wrong_example_or_suggestion_is_an_error_at_its_place(write, text, place, message):
    write("ucslint.toml", text)
    with pytest.raises(UsageError) as raised:
        lint_paths(".")
    assert f"ucslint.toml:{place}: project/a: " in str(raised.value)
    assert message in str(raised.value)
