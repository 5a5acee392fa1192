"""A loss or a garbled value is folded, but never becomes a convention."""

import re

import pytest

from tests.generate.corpora import CONLL, CONLLU, EXPORT, HISTORICAL
from tests.running import found, only


@pytest.mark.parametrize("corpus", [CONLL, CONLLU], ids=lambda each: each.name)
@pytest.mark.parametrize(
    "edit",
    [(r"\t(\d)\t([a-z]+)\t", r"\t\1.0\t\2\t"), (r"\t(\d)\t([a-z]+)\t", r"\t\2\t\1\t")],
    ids=["floats", "swapped"],
)
def test_garbled_heads_throughout_are_one_error(corpus, edit):
    said = only(found(corpus.name, re.sub(*edit, corpus.text()), format=corpus.name[2:]))
    assert (said.rule, said.severity) == ("dependency/head", "error")


@pytest.mark.parametrize("placeholder", ["_", "-1"])
def test_heads_that_are_all_left_open_are_no_error(placeholder):
    text = re.sub(r"\t\d\t([a-z]+)\t", rf"\t{placeholder}\t\1\t", CONLL.text())
    assert "error" not in {each.severity for each in found("a.conll", text, format="conll")}


@pytest.mark.parametrize(
    ("corpus", "old", "new"),
    [(CONLLU, "the ", "a "), (EXPORT, "hunt", "hide"), (HISTORICAL, "hunt", "hide")],
)
def test_ids_may_start_again_but_not_for_the_same_sentences(corpus, old, new):
    other = corpus.text().replace(old, new).replace("\tthe\tthe\tDET", "\ta\ta\tDET")
    again = only(found(corpus.name, corpus.text() + other, notes=True))
    pasted = only(found(corpus.name, corpus.text() * 2))
    single = only(found(corpus.name, corpus.text() + corpus.records()[3]))
    assert "start again" in again.message
    assert again.severity != "error"
    assert pasted.severity == single.severity


def test_unfold_lists_each_place_beyond_the_cap(write, cli):
    bad = "".join(CONLL.records(range(30))).replace("\t2\tdet", "\t9\tdet")
    write("a.conll", bad + "".join(CONLL.records(range(30, 100))))
    assert "--unfold" in cli().out
    listed = cli("--unfold", "--output-format", "json").json["diagnostics"]
    assert [each["line"] for each in listed] == list(range(1, 120, 4))
