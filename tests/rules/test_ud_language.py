"""The UD validator's levels 4 and 5, with small lists of our own."""

import json
import sys

import pytest

from tests.formats.test_conllu_plus import STANDARD, declared
from tests.running import found_in, only

ON = {"permitted": 1}
LISTS = {
    "feats.json": {
        "features": {
            "en": {
                "Number": {**ON, "uvalues": ["Plur", "Sing"], "byupos": {"NOUN": {"Plur": 1}}},
                "Foreign": {**ON, "uvalues": ["Yes"], "byupos": {"NOUN": {"Yes": 1}}},
                "Case": {"permitted": 0, "uvalues": ["Dat"], "byupos": {"NOUN": {"Dat": 1}}},
            },
            "de": {"Case": {**ON, "lvalues": ["Dat"], "byupos": {"NOUN": {"Dat": 1}}}},
        }
    },
    "deprels.json": {
        "deprels": {
            "en": {"root": ON, "cop": ON, "nsubj": ON, "nmod": ON, "nmod:poss": ON}
            | {"iobj": {"permitted": 0}},
            "de": {"root": ON, "nmod": ON, "nmod:gen": ON},
        }
    },
    "edeprels.json": {
        "edeprels": {"en": {"of": {"extends": ["nmod"]}}, "de": {"von": {"extends": ["nmod"]}}}
    },
    "data.json": {
        "auxiliaries": {
            "en": {
                "be": {"functions": [{"function": "cop.AUX"}]},
                "will": {"functions": [{"function": "Tense=Fut"}]},
                "it": {"functions": [{"function": "cop.PRON"}]},
            },
            "de": {"sein": {"functions": [{"function": "cop.AUX"}]}},
        }
    },
    "tospace.json": {"expressions": {"en": {r"\p{N}+( \p{N}{3})+": {}}}},
}
SELECT = 'extend-select = ["ud-language"]\nexclude = ["*.json"]\n[options.ud-language]\n'


def sentence(second, first_misc="_"):
    """A root, and a second word of which LEMMA, UPOS, FEATS, DEPREL, DEPS and MISC are given."""
    lemma, tag, features, relation, deps, misc = (v.replace("~", " ") for v in second.split())
    return (
        f"# sent_id = 1\n1→w→w→NOUN→_→_→0→root→_→{first_misc}\n"
        f"2→w→{lemma}→{tag}→_→{features}→1→{relation}→{deps}→{misc}\n\n"
    )


DATIVE = sentence("w NOUN Case=Dat nmod _ _")


@pytest.fixture
def project(write):
    for name, content in LISTS.items():
        write(f"lists/{name}", json.dumps(content))
    return write("ucslint.toml", SELECT + 'data = "lists"\n').parent


@pytest.mark.parametrize(
    ("word", "name", "says"),
    [
        ("w NOUN Gender=Fem nmod _ _", "features", "Gender is not permitted"),
        ("w NOUN Case=Dat nmod _ _", "features", "Case is not permitted"),
        ("w NOUN Number=Dual,Plur nmod _ _", "features", "no value Dual"),
        ("w NOUN Number=Sing nmod _ _", "features", "Number=Sing is not permitted with NOUN"),
        ("w VERB Number=Plur nmod _ _", "features", "with VERB"),
        ("w NOUN Number=Plur nmod _ Lang=de", "features", "language de"),
        ("w NOUN Gender=Fem nmod _ Lang=tlh", "word-language", '"tlh"'),
        ("w NOUN _ iobj _ _", "relation", '"iobj"'),
        ("w NOUN _ nmod:gen 1:nmod:gen Lang=de", "relation", '"nmod:gen"'),
        ("w NOUN _ nmod 1:nsubj:of _", "enhanced-relation", '"nsubj:of"'),
        ("w NOUN _ nmod 1:nmod:von Lang=de", "enhanced-relation", '"nmod:von"'),
        ("it AUX _ nmod _ _", "auxiliary", '"it" is no auxiliary'),
        ("will AUX _ cop _ _", "copula", '"will" is no copula'),
        ("10~00 NUM _ nmod _ _", "spaces", '"10 00"'),
        ("10~000 NUM _ nmod _ Lang=de", "spaces", "language de"),
    ],
)
@pytest.mark.parametrize("is_plus", [False, True])
def test_what_is_not_on_the_list_is_one_finding(word, name, says, is_plus, project, write):
    content = declared(STANDARD[::-1], sentence(word)) if is_plus else sentence(word)
    finding = only(found_in(write("en_owls-ud-dev.conllu", content)))
    assert (finding.rule, finding.line) == (f"ud-language/{name}", 3 + is_plus)
    assert says in finding.message


@pytest.mark.parametrize(
    ("word", "first_misc"),
    [
        ("w NOUN Number=Plur nmod:poss 1:nmod:poss:of|1:nsubj:xsubj|1:ref _", "_"),
        ("w NOUN Case=Dat|Foreign=Yes nmod _ Lang=de", "_"),
        ("w NOUN _ nmod:gen 1:nmod:von Lang=de", "Lang=de"),
        ("sein AUX _ cop _ Lang=de", "_"),
        ("taH AUX _ cop _ Lang=tlh", "_"),
        ("_ AUX _ cop _ _", "_"),
        ("it PRON _ cop _ _", "_"),
        ("10~000 NUM _ nmod _ _", "_"),
    ],
)
def test_what_is_on_the_list_passes(word, first_misc, project, write):
    assert found_in(write("en_owls-ud-dev.conllu", sentence(word, first_misc))) == ()


@pytest.mark.parametrize("lacking", STANDARD)
def test_a_column_that_conllu_plus_lacks_brings_no_finding(lacking, project, write):
    content = sentence("be NOUN Number=Plur cop 1:nmod:of _")
    columns = [name for name in STANDARD if name != lacking]
    assert found_in(write("en_owls-ud-dev.cupt", declared(columns, content))) == ()


def test_a_near_miss_has_a_suggestion(project, write):
    path = write("en_owls-ud-dev.conllu", sentence("w NOUN Numbr=Plur nmod:pos _ _"))
    titles = [each.suggestion.edits[0].text for each in found_in(path)]
    assert titles == ["Number=Plur", "nmod:poss"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_file_has_the_language_of_its_name(jobs, project, write):
    write("de_eulen-ud-dev.conllu", DATIVE)
    write("en_owls-ud-test.conllu", DATIVE)
    assert only(found_in(project, jobs=jobs)).path.endswith("en_owls-ud-test.conllu")


def test_the_option_overrules_the_name(project, write):
    write("ucslint.toml", SELECT + 'data = "lists"\nlanguage = "de"\n')
    assert found_in(write("sub/en_owls-ud-dev.conllu", DATIVE)) == ()


def test_an_installed_udtools_is_read_and_not_imported(write, monkeypatch):
    package = write("site/udtools/__init__.py", "raise SystemExit('imported')").parent
    for name, content in LISTS.items():
        write(f"site/udtools/data/{name}", json.dumps(content))
    monkeypatch.syspath_prepend(package.parent)
    monkeypatch.delitem(sys.modules, "udtools", raising=False)
    path = write("en_owls-ud-dev.conllu", DATIVE)
    assert "Case is not permitted" in only(found_in(path, select=["ud-language"])).message


def refusal(cli, *arguments):
    outcome = cli(*arguments)
    assert (outcome.code, outcome.out, outcome.err.count("\n")) == (2, "", 1)
    return outcome.err


def test_without_lists_the_run_says_how_to_get_them(write, cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "udtools", None)
    write("en_owls-ud-dev.conllu", DATIVE)
    assert "install udtools" in refusal(cli, "--select", "ud-language")


@pytest.mark.parametrize(
    ("name", "says"), [("a.conllu", "set language"), ("xx_a-ud-dev.conllu", 'no language "xx"')]
)
def test_an_unknown_language_is_one_message(name, says, project, write, cli):
    write(name, DATIVE)
    assert says in refusal(cli)


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("feats.json", None, "no such file"),
        ("feats.json", "{", "not valid JSON"),
        ("feats.json", b"\xff", "not valid JSON"),
        ("deprels.json", "[]", 'no object "deprels"'),
        ("deprels.json", '{"deprels": {"en": 3}}', "the entry en is malformed"),
        ("data.json", '{"auxiliaries": {"en": {"be": {}}}}', "lacks the key 'functions'"),
        ("tospace.json", '{"expressions": {"en": {"(": {}}}}', "the entry en is malformed"),
        ("edeprels.json", '{"edeprels": {"de": {"von": 3}}}', "the entry de is malformed"),
    ],
)
def test_an_unusable_list_is_one_message(name, content, says, project, write, cli):
    if content is None:
        (project / "lists" / name).unlink()
    else:
        write(f"lists/{name}", content)
    for part in ("dev", "test"):
        write(f"en_owls-ud-{part}.conllu", sentence("w NOUN Case=Dat nmod _ Lang=de"))
    message = refusal(cli)
    assert (name in message, says in message) == (True, True)


def test_other_formats_need_no_lists(write, cli):
    write("ucslint.toml", SELECT + 'data = "nowhere"\n')
    write("a.mrg", "(S (NP Owls) (VP hunt))\n")
    assert cli().code == 0
