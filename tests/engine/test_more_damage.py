"""More damage never gets a milder verdict: what fails in one record fails in many, and in all."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.generate.corpora import ALL, MST
from ucslint import lint_text

RECORDS = 30
# Some of this damage loses nothing, and is how other corpora are written.
NOTATIONS = re.compile("FEATS has a notation of its own|<graph> has no root")
_TOKEN = re.compile(r"[^\s()<>=\"/]+")


def at_token(change):
    def damage(record, index):
        tokens = list(_TOKEN.finditer(record))
        token = tokens[index % len(tokens)]
        return record[: token.start()] + change(token[0]) + record[token.end() :]

    return damage


def at_line(change):
    def damage(record, index):
        lines = record.rstrip("\n").split("\n")
        index %= len(lines)
        lines[index : index + 1] = change(lines[index])
        return "\n".join(lines) + record[len(record.rstrip("\n")) :]

    return damage


DAMAGE = {
    "a value lost": at_token(lambda _: ""),
    "a value as a float": at_token(lambda value: f"{value}.0"),
    "NaN for a value": at_token(lambda _: "NaN"),
    "one number for a value": at_token(lambda _: "77"),
    "a line lost": at_line(lambda _: []),
    "a line twice": at_line(lambda line: [line, line]),
    "a line cut": at_line(lambda line: [line[: len(line) // 2]]),
    "a line quoted": at_line(lambda line: [f'"{line}"']),
    "commas for TABs": at_line(lambda line: [line.replace("\t", ",")]),
    "a bracket lost": at_line(lambda line: [re.sub("[)>]", "", line, count=1)]),
}
SPREADS = st.one_of(
    st.integers(3, RECORDS).map(range),
    st.sets(st.integers(0, RECORDS - 1), min_size=3),
    st.just(range(RECORDS)),
)


def report_on(corpus, damage, index, chosen):
    records = corpus.records(range(RECORDS))
    text = corpus.text([damage(r, index) if n in chosen else r for n, r in enumerate(records)])
    return lint_text(text, name=corpus.name)


@pytest.mark.parametrize("corpus", ALL, ids=lambda each: each.name)
@settings(max_examples=40)
@given(kind=st.sampled_from(sorted(DAMAGE)), index=st.integers(0, 40), spread=SPREADS)
def test_an_error_in_one_record_is_an_error_in_more(corpus, kind, index, spread):
    if kind == "a line lost" and corpus is MST:
        # MST may have three lines a sentence. Only `--since` can tell.
        spread = set(spread) - {0, 1}
    if report_on(corpus, DAMAGE[kind], index, [RECORDS // 2]).exit_code:
        report = report_on(corpus, DAMAGE[kind], index, {RECORDS // 2, *spread})
        assert report.exit_code or any(NOTATIONS.search(e.message) for e in report.diagnostics)


@pytest.mark.parametrize("corpus", ALL, ids=lambda each: each.name)
def test_the_sound_corpus_passes_and_some_damage_fails(corpus):
    assert lint_text(corpus.text(), name=corpus.name).exit_code == 0
    assert any(report_on(corpus, each, 1, [3]).exit_code for each in DAMAGE.values())
