import gzip
import os
import random
import tomllib
from itertools import product
from pathlib import Path

import pytest

from tests.running import found_in, only
from ucslint.config.globs import Globs
from ucslint.schema.globs import globs_for

PENN = "(ROOT (S (NP-SBJ-1 (DT the) (NNS owls)) (VP (VBP hunt) (NP (NNS mice))) (. .)))\n"
OWN = "( (CL-MAIN (NG-SUBJ;{OWL} (ART the) (SUBST owls)) (VG (VERB hunt))) (ID a,1))\n"
CONLL = "1→Owls→_→NOUN→NNS→_→2→nsubj→_→_\n2→hunt→_→VERB→VBP→_→0→root→_→_\n\n"
INVENTORY = "policy/label-inventory"


@pytest.fixture
def init(cli):
    def init(*arguments):
        outcome = cli("--init", *arguments)
        assert (outcome.code, outcome.err) == (0, "")
        return tomllib.loads(Path("ucslint.toml").read_text("utf-8"))

    return init


def faults():
    return [each for each in found_in(".") if "policy/" in each.rule or "schema" in each.rule]


def table(rows, *more):
    heading = "→".join(["id", "l1", "l2", "f", "f1", "f2", "N", *more])
    body = (f"{n}→a{n}→b{n}→1→1→1→1000→{row}\n" for n, row in enumerate(rows, 1))
    return f"{heading}\n{''.join(body)}"


def test_a_clean_corpus_passes_and_a_new_typo_is_caught_in_its_file_alone(write, init):
    write("a.mrg", PENN * 3)
    assert init()["options"] == {
        INVENTORY: {
            "tags": ["NNS", ".", "DT", "VBP"],
            "categories": ["NP", "ROOT", "S", "VP"],
            "functions": ["SBJ"],
        },
        "policy/root-label": {"label": "ROOT"},
    }
    assert faults() == []
    write("new/b.mrg", PENN.replace("SBJ-1", "SJB-2"))
    assert only(found_in("new/b.mrg")).help == 'did you mean "SBJ"?'


@pytest.mark.parametrize(
    ("right", "typo", "meant"),
    [
        ("SUBST", "SUBTS", "SUBST"),
        ("SUBST", "SUBT", "SUBST"),
        ("VERB", "VERRB", "VERB"),
        ("VERB", "VWRB", "VERB"),
        ("VG", "vg", "VG"),
        ("NG-", "NGÖ-", "NG"),
        ("MAIN", "MAIN3", "MAIN"),
        ("CL-MAIN", "CLMAIN", "CL-MAIN"),
    ],
)
def test_a_typo_is_left_out_listed_and_pointed_at(right, typo, meant, write, cli):
    write("a.psd", OWN * 20 + OWN.replace(right, typo))
    assert f'"{typo.strip("-")}" (once), perhaps for "{meant}"' in cli("--init").out
    finding = only(faults())
    assert (finding.line, finding.help) == (21, f'did you mean "{meant}"?')


def test_rare_labels_that_are_right_stay(write, init):
    rare = "(ROOT (SQ (NX (PDT all) (NNPS Owls)) (WHPP (RBS most) ($ $))))\n"
    write("a.mrg", PENN * 30 + rare)
    write(
        "b.psd", OWN * 30 + "( (CL (NG-OB1 (ART a))) (ID 1))\n" * 9 + "( (NG-OB2 (ADJ b)) (ID 2))"
    )
    init()
    assert [each for each in faults() if each.rule == INVENTORY] == []


def test_nine_in_ten_typos_are_reported(write, init):
    chance = random.Random(1)
    labels = ["CL", "MAIN", "NG", "SUBJ", "ART", "SUBST", "VG", "VERB"]
    typos = {}
    while len(typos) < 60:
        label = chance.choice(labels)
        at, letter = chance.randrange(len(label) - 1), chance.choice("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
        one, two = label[at : at + 2]
        slip = chance.choice([two, letter + two, one + letter + two, two + one, one.lower() + two])
        if (typo := label[:at] + slip + label[at + 2 :]) not in labels:
            typos[typo] = label
    write("a.psd", OWN * 200 + "".join(OWN.replace(typos[each], each) for each in typos))
    init()
    lines = {each.line for each in found_in(".", max_per_rule=0) if each.rule == INVENTORY}
    assert (len(lines) >= 54, min(lines) > 200) == (True, True)


def test_parts_that_differ_get_their_own_lists(write, init):
    other = "(TOP (X (A a) (B b) (C c) (D d) (E e)))\n"
    files = {"en/a.mrg": PENN, "en/b.mrg": PENN, "xx/a.mrg": other, "a.conll": CONLL}
    for name, content in files.items():
        write(name, content * 12)
    config = init()
    assert [each["files"] for each in config["overrides"]] == [["en/**"], ["xx/**"], ["*.conll"]]
    assert config["overrides"][2]["options"][INVENTORY]["relations"] == ["nsubj", "root"]
    assert faults() == []
    write("xx/new.mrg", PENN)
    assert {each.path for each in faults()} == {os.path.join("xx", "new.mrg")}


def test_roots_are_learnt_by_file_and_a_stray_one_is_reported(write, init):
    write("gold.mrg", PENN * 20 + PENN[6:-2] + "\n")
    write("parsed.mrg", PENN.replace("ROOT", "TOP") * 20)
    init()
    assert [(each.path, each.line) for each in faults()] == [("gold.mrg", 21)]


def test_clauses_as_roots_are_listed_by_category(write, init):
    write("a.psd", "( (CL-MAIN (CL (V a))) (ID 1))\n( (FRAG-1 (V a)) (ID 2))\n" * 60)
    assert init()["options"]["policy/root-label"] == {"categories": ["CL", "FRAG"]}


@pytest.mark.parametrize(("joint", "how"), [(".", "pieces"), ("", 2)])
def test_an_open_set_of_tags_is_not_listed(joint, how, write, init):
    tags = [joint.join(each) for each in product(["NO", "VE"], "abcdef", "ghijk", "lmnop")]
    write("a.mrg", "".join(f"(S ({tag} a) ({tag} b))\n" for tag in [*tags, *tags, tags[0]]))
    write("b.mrg", f"(S ({tags[0].replace('NO', 'ON')} a))\n")
    options = init()["options"][INVENTORY]
    assert (options["open"], len(options["tags"]) < 20) == ({"tags": how}, True)
    assert only(faults()).help == f'did you mean "{tags[0]}"?'


def test_any_label_is_quoted_safely(write, init):
    tags = ['"', "\\", "''", "#", "a\x7fb", "\u200b", "\U000e0001", '"""', "[x]", "ж"]
    write("a.mrg", "".join(f"(S ({tag} a))\n" for tag in tags) * 6)
    assert sorted(init()["options"][INVENTORY]["tags"]) == sorted(tags)


def test_encodings_are_stated_for_the_files_that_need_it(write, init):
    text = PENN.replace("owls", "Möwen")
    write("old/a.mrg", text.encode("latin-1"))
    write("old/plain.mrg", PENN)
    write("wide.mrg", text.encode("utf-16"))
    write("new/a.mrg", text)
    assert init()["overrides"] == [
        {"files": ["old/**/*.mrg"], "encoding": "latin-1"},
        {"files": ["/wide.mrg"], "encoding": "utf-16"},
    ]
    assert found_in(".") == ()


def test_what_the_command_line_says_of_the_files_is_kept(write, init):
    write("trees/a.dat", PENN)
    write("trees/draft.dat", "(X (Y z))\n")
    config = init("trees", "--format", "bracket", "--exclude", "draft.*")
    assert config["exclude"] == ["draft.*"]
    assert config["overrides"] == [{"files": ["trees/**/*.dat"], "format": "bracket"}]
    assert "X" not in config["options"][INVENTORY]["categories"]


def test_data_sets_get_their_variables_and_enumerations(write, init):
    rows = [f"{('noun', 'verb', 'NA')[n % 3]}→note {n}" for n in range(60)]
    write("a.ds", table([*rows, "nuon→x"], "f.pos", "f.note"))
    write("b.ds.gz", gzip.compress(table(rows, "f.pos", "f.note").replace("→", "\t").encode()))
    write("c.ds", table(rows, "f.pos", "f.ntoe"))
    options = init()["options"]
    assert options["ucs/schema-required"]["variables"][-2:] == ["f.pos", "f.note"]
    assert options["ucs/schema-values"] == {"variables": {"f.pos": {"values": ["noun", "verb"]}}}
    assert [(each.path, each.line) for each in faults()] == [("a.ds", 62), ("c.ds", 1)]


def test_tables_that_differ_share_what_they_have_in_common(write, init):
    write("gold/a.ds", table(["1"], "b.tp"))
    write("scores/a.ds", table(["1.5"], "x.score"))
    assert len(init()["options"]["ucs/schema-required"]["variables"]) == 7
    write("gold/b.ds", table(["1.5"], "x.score"))
    assert only(faults()).message == 'the required variable "b.tp" is missing'


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("corpus/ucslint.toml", "# mine\n"),
        ("corpus/pyproject.toml", "[tool.ucslint]\n"),
        ("ucslint.toml", ""),
    ],
)
def test_settings_are_neither_overwritten_nor_hidden(name, content, write, cli, monkeypatch):
    old, tree = write(name, content), write("corpus/a.mrg", PENN)
    monkeypatch.chdir(tree.parent)
    outcome = cli("--init")
    assert (outcome.code, old.name in outcome.err, old.read_text()) == (2, True, content)
    assert {*tree.parent.iterdir()} <= {old, tree}
    assert cli("--init", "--isolated").code == (2 if old.parent == tree.parent else 0)


def test_a_folder_with_its_own_configuration_is_passed_over(write, cli):
    write("a.mrg", PENN)
    write("theirs/a.psd", OWN)
    write("theirs/ucslint.toml", "")
    assert "with a configuration of their own: theirs." in cli("--init").out
    assert "VERB" not in Path("ucslint.toml").read_text()


def test_a_corpus_elsewhere_gets_the_configuration(write, cli, monkeypatch):
    tree = write("corpus/a.mrg", PENN)
    monkeypatch.chdir(write("here/README", "").parent)
    assert "Run `ucslint ../corpus`" in cli("--init", "../corpus").out
    assert tree.with_name("ucslint.toml").exists()


@pytest.mark.parametrize(
    ("name", "content", "arguments", "says"),
    [
        ("notes.md", "# Owls\n", [], "found no corpus"),
        ("a.mrg", "(S (NP Owls)\n", [], "no labels or variables could be read"),
        ("a.mrg", PENN, ["a.mrg", "b.mrg"], "b.mrg: no such file"),
        ("a.mrg", PENN, ["-"], "not standard input"),
    ],
)
def test_nothing_is_written_without_a_corpus(name, content, arguments, says, write, cli):
    write(name, content)
    outcome = cli("--init", *arguments)
    assert (outcome.code, says in outcome.err, os.path.exists("ucslint.toml")) == (2, True, False)


def test_a_read_only_folder(write, cli, monkeypatch):
    write("a.mrg", PENN)
    monkeypatch.setattr(os, "access", lambda *_: False)  # no mode holds back the superuser
    assert cli("--init").err == "ucslint: cannot write ucslint.toml: the folder is read-only\n"


def test_broken_files_are_named_and_the_rest_is_learnt(write, cli):
    write("a.mrg", PENN + "(S (NP Owls)\n")
    write("b.mrg.gz", gzip.compress(PENN.encode() * 9)[:-9])
    outcome = cli("--init")
    assert (outcome.code, "could not be read in a.mrg and b.mrg.gz" in outcome.out) == (0, True)
    assert outcome.out.splitlines()[-4] == "Next:"


@pytest.mark.parametrize("narrow", [False, True])
def test_globs_match_their_files_and_no_others(narrow):
    chance = random.Random(2)
    folders = ["", "data/", "data/data/", "#x/", "!y [1]/"]
    names = ["a.mrg", "b*.mrg", "b.mrg", "a.mrg.gz", "a.gz", "train", "x.1", "!a ", "a.xml"]
    paths = [folder + name for folder in folders for name in names]
    for _ in range(30):
        chosen = chance.sample(paths, 12)
        cut = chance.randrange(1, 12)
        globs = Globs(globs_for(chosen[:cut], chosen[cut:], narrow=narrow), "/data")
        assert [path for path in chosen if globs.verdict(f"/data/{path}")] == chosen[:cut]


def test_a_file_name_that_is_not_utf8(write, init):
    write(os.fsdecode(b"m\xf6we.mrg"), PENN)
    write("a.mrg", "(TOP (X (A a) (B b) (C c) (D d) (E e)))\n" * 9)
    assert ["/m?we.mrg"] in [each["files"] for each in init()["overrides"]]
    assert faults() == []


@pytest.mark.parametrize(
    ("files", "others", "globs"),
    [
        (["wsj_01.mrg", "wsj_02.mrg"], ["nl_01.mrg"], ["wsj_*.mrg"]),
        (["d/wsj01.mrg"], ["d/nl01.mrg"], ["d/wsj*.mrg"]),
        (["wsj_01.mrg"], ["nl_01.mrg", "old/wsj_01.mrg"], ["/wsj_*.mrg"]),
        (["a.gold.mrg", "b.gold.mrg"], ["a.mrg", "b.mrg"], ["*.gold.mrg"]),
        (["wsj_0001.mrg", "wsj_0002.mrg"], ["wsj_0101.mrg"], ["wsj_00*.mrg"]),
        (["train.mrg"], ["test.mrg"], ["/train.mrg"]),
    ],
)
def test_like_named_files_get_one_glob(files, others, globs):
    assert globs_for(files, others, narrow=False) == globs


def test_a_stated_encoding_is_said(write, cli):
    write("a.mrg", PENN.replace("owls", "Möwen").encode("latin-1"))
    assert "states the encoding latin-1 for a.mrg. That is a guess" in cli("--init").out
