"""What `--init` learns of dependency treebanks: features, own columns, drafts and UD's rules."""

import tomllib
from pathlib import Path

import pytest

from tests.running import found_in, only

SENTENCE = """\
# sent_id = s{0}
# text = Owls{0} hunt
1→Owls{0}→owl→NOUN→NNS→Case=Nom|Number=Plur→2→nsubj→_→_
2→hunt→hunt→VERB→VBP→Tense=Pres→0→root→_→_

"""
PLUS = "1→owls{0}→*→gloss{0}→0.{0}\n2→give→1:VPC.full→to.give→0.5\n3→up→1→up→1\n\n"
COLUMNS = "# global.columns = ID FORM PARSEME:MWE MY:GLOSS MY:SCORE\n"


def corpus(numbers=range(40), pattern=SENTENCE):
    return "".join(map(pattern.format, numbers))


def config():
    return tomllib.loads(Path("ucslint.toml").read_text("utf-8"))


def faults(path="."):
    return [each for each in found_in(path) if each.rule.startswith("policy/")]


def test_features_are_learnt_by_tag(write, cli):
    write("a.conllu", corpus() + SENTENCE.format(99).replace("Pres", "Pres|Typo=Yes"))
    cli("--init")
    assert config()["options"]["policy/feature-inventory"] == {
        "any-tag": ["Typo"],
        "by-tag": {"NOUN": ["Case", "Number"], "VERB": ["Tense"]},
        "values": {"Case": ["Nom"], "Number": ["Plur"], "Tense": ["Pres"], "Typo": ["Yes"]},
    }
    assert faults() == []
    write("b.conllu", SENTENCE.format(0).replace("Plur", "Plur|Tense=Pres|Typo=Yes"))
    assert only(faults()).message == 'the feature "Tense" is not listed for the tag "NOUN"'


@pytest.mark.parametrize(
    ("right", "typo"), [("Plur", "Plru"), ("Number", "Nmuber"), ("Case", "Vase")]
)
def test_a_mistyped_feature_is_left_out_and_has_a_suggestion(right, typo, write, cli):
    write("a.conllu", corpus(range(400)) + SENTENCE.format(999).replace(right, typo))
    assert f'"{typo}" (once), perhaps for "{right}"' in cli("--init").out
    assert only(only(faults()).suggestion.edits).text == "Case=Nom|Number=Plur"


def test_a_rare_value_of_ud_is_no_typo(write, cli):
    ablatives = corpus(range(400)).replace("Nom", "Abl")
    write("a.conllu", ablatives + SENTENCE.format(999).replace("Nom", "All"))
    assert "mistyped" not in cli("--init").out


def test_only_a_projects_columns_of_labels_get_a_list(write, cli):
    write("a.cupt", COLUMNS + corpus(pattern=PLUS) + PLUS.format(99).replace("full", "flul"))
    assert "ud is" not in cli("--init").out
    columns = config()["options"]["policy/column-inventory"]["columns"]
    assert columns == {"PARSEME:MWE": ["VPC.full"]}
    assert only(only(faults()).suggestion.edits) == (163, 10, 163, 18, "VPC.full")


@pytest.mark.parametrize(
    ("name", "copies"), [("not-to-release/b.conllu", 1), ("b.draft.conllu", 1), ("b.conllu", 3)]
)
def test_labels_that_only_drafts_have_hold_for_them_alone(name, copies, write, cli):
    odd = corpus(range(100, 100 + copies)).replace("nsubj", "conj>nsubj")
    write("a.conllu", corpus()), write(name, corpus(range(50, 60)) + odd)
    cli("--init")
    assert faults() == []
    write("new.conllu", odd)
    assert {each.path for each in faults()} == {"new.conllu"}


def test_a_label_that_one_file_has_by_chance_holds_for_all(write, cli):
    write("a.conllu", corpus())
    write("b.conllu", corpus(range(50, 60)) + SENTENCE.format(99).replace("nsubj", "vocative"))
    cli("--init")
    assert "overrides" not in config()


def test_the_families_of_ud_that_pass_are_turned_on(write, cli):
    write("a.conllu", corpus())
    write("drafts/b.conllu", SENTENCE.format(99).replace("# text", "# txt"))
    out = cli("--init").out
    assert "ud-language is off, since it cannot run: a.conllu: " in out
    assert only(config()["overrides"])["extend-select"] == ["ud", "ud-guidelines"]
    assert cli().code == 0


def test_a_family_that_fails_is_named_with_its_count(write, cli):
    write("a.conllu", corpus() + corpus([98, 99]).replace("nsubj", "det"))
    assert "ud-guidelines is off: it finds 2 errors." in cli("--init").out
    assert (config()["extend-select"], cli().code) == (["ud"], 0)


def test_the_language_of_some_files_is_stated_for_all(write, cli):
    pytest.importorskip("udtools")
    write("en_owls-ud-dev.conllu", corpus().replace("Case=Nom|", ""))
    write("more.conllu", corpus([99]).replace("Case=Nom|", ""))
    cli("--init")
    assert config()["options"]["ud-language"] == {"language": "en"}
    assert ("ud-language" in config()["extend-select"], cli().code) == (True, 0)


def test_a_file_without_labels_gets_the_schema_of_its_neighbours(write, cli):
    write("a.mrg", "(S (N owls) (V hunt))\n"), write("a.conllu", corpus())
    write("raw.conll", "1→Owls→_→_→_→_→0→_→_→_\n\n")
    cli("--init")
    assert "without a schema" not in cli().err


def test_a_rare_value_of_a_languages_own_feature_is_kept(write, cli):
    sentences = corpus(range(400)).replace("Case=Nom", "Affix=Kosti")
    write("a.conllu", sentences + SENTENCE.format(999).replace("Case=Nom", "Affix=Kost"))
    assert "mistyped" not in cli("--init").out
