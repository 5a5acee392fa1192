"""A baseline that a release wrote keeps excusing its faults, and no more than those.

Each `baseline-of-COMMIT.json` was written by that release, for `FILES`.
"""

from pathlib import Path

import pytest

from tests.generate.corpora import CONLL, CONLLU, EXPORT, PENN, TABLE, TIGER
from ucslint import lint_paths


def damaged(corpus, old, new, count=1, records=30):
    every = corpus.records(range(records))
    return corpus.text(
        every[:5] + [r.replace(old, new) for r in every[5 : 5 + count]] + every[5 + count :]
    )


FILES = {
    "failed-parse.mrg": PENN.text() + "(())\n" + PENN.record(40),
    "bracket.mrg": damaged(PENN, "night)", "night"),
    "words.mrg": damaged(PENN, "night", "dead of night", 12),
    "head.conll": damaged(CONLL, "\t2\tdet", "\t9\tdet"),
    "heads.conll": damaged(CONLL, "\t2\tdet", "\t9\tdet", 12),
    "cycle.conll": damaged(CONLL, "\t0\troot", "\t1\troot", 20),
    "columns.conllu": damaged(CONLLU, "\tDT\t", "\t"),
    "word-id.conllu": damaged(CONLLU, "3\thunt", "4\thunt"),
    "parent.export": damaged(EXPORT, "\tHD\t501", "\tHD\t509", 2),
    "reference.xml": damaged(TIGER, 'HD" idref="', 'HD" idref="x'),
    "signature.ds": damaged(TABLE, "\t5000\t", "\t1\t", 3),
}


@pytest.fixture(params=["f47ff82", "50ef96a"])
def check(request, write):
    for name, text in FILES.items():
        write(name, text)
    write("known.json", Path(__file__).with_name(f"baseline-of-{request.param}.json").read_text())
    return lambda *paths: lint_paths(paths or list(FILES), baseline="known.json", fail_on="warning")


def test_each_recorded_fault_is_excused(check):
    assert all(each.totals for each in lint_paths(list(FILES)).files)
    assert [(each.path, each.rule) for each in check().diagnostics] == []


def test_a_recorded_fault_may_not_spread(check, write):
    write("heads.conll", damaged(CONLL, "\t2\tdet", "\t9\tdet", 13))
    assert check("heads.conll").exit_code == 1
