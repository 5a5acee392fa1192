"""The judge of typos, and that `--init` and the audit agree."""

import pytest

from tests.running import found_in
from ucslint.model.labels.typos import LabelUse, find_typos

PENN = {"NN": 900, "NNS": 400, "DT": 700, "RB": 300, "JJ": 500, "VBD": 300, "IN": 600}
OWN = {"SUBST": 900, "SUBST$": 50, "PRON": 500, "PRON$": 90, "ADJEK": 600, "VERB": 700}


def uses(counts, role="tag"):
    return [LabelUse(role, label, None, "word", times) for label, times in counts.items()]


def typos(counts, role="tag", **more):
    return {each.name: each.meant for each in find_typos(uses(counts, role), **more)}


@pytest.mark.parametrize(
    ("scheme", "typo", "meant"),
    [(PENN, "NNSS", "NNS"), (PENN, "DTS", "DT"), (PENN, "VDB", "VBD"), (OWN, "VREB", "VERB")],
)
def test_a_typo_is_found(scheme, typo, meant):
    assert typos(scheme | {typo: 1}) == {typo: meant}


@pytest.mark.parametrize(
    ("scheme", "label"),
    [
        (PENN, "RBS"),
        (PENN, "NNP"),
        ({"ADJA": 500, "ADJD": 300, "NN": 900}, "ADJ"),
        (OWN, "ADJEK$"),
        (OWN | {"OB1": 300, "OB2": 30}, "OB3"),
    ],
)
def test_a_label_that_is_published_or_built_like_others_is_no_typo(scheme, label):
    assert typos(scheme | {label: 1}, least_odds=0.001) == {}


def test_a_label_that_is_declared_or_common_elsewhere_is_no_typo():
    counts = OWN | {"VREB": 1}
    assert typos(counts, declared={"VREB"}) == {}
    assert typos(counts, elsewhere=uses({"VREB": 6})) == {}
    assert typos(counts, elsewhere=uses({"VREB": 1})) == {"VREB": "VERB"}


def test_another_case_is_no_typo_where_the_scheme_tells_labels_apart_by_case():
    assert typos(OWN | {"verb": 2}) == {"verb": "VERB"}
    assert typos(OWN | {"verb": 2, "pron": 40}) == {}


def test_both_typos_of_a_label_are_corrected():
    found = find_typos(uses({"NP-SBJ": 200, "VP": 200, "np-sbj-1": 1}, "category"))
    assert [[*each.corrections.values()] for each in found] == [[("NP-SBJ-1", None)]] * 2


def test_a_stray_name_in_a_large_corpus_is_only_a_guess():
    counts = {"NP-SBJ": 900_000, "VP": 900_000, "NP-SBJ-TODO": 1, "röntgen": 1}
    assert typos(counts, "category") == {}
    found = find_typos(uses(counts, "category"), least_odds=0.3)
    assert {each.name: [*each.corrections.values()] for each in found} == {
        "TODO": [("NP-SBJ", None)],
        "röntgen": [None],
    }


def test_init_and_the_audit_blame_the_same_labels(write, cli):
    tree = "(S (NP-SBJ (DT the) (NNS owls{})) (VP (VBP hunt) (ADVP (RB well))))\n"
    changes = [("RB", "RBS"), ("NNS", "NNP"), ("VBP", "VPB"), ("SBJ", "SJB")]
    odd = "".join(tree.format(new).replace(f"{old} ", f"{new} ") for old, new in changes)
    write("a.mrg", "".join(map(tree.format, range(300))) + odd)
    audited = sorted(each.line for each in found_in(".", select=["audit/rare-label"]))
    cli("--init")
    assert audited == [each.line for each in found_in(".")] == [303, 304]


def test_a_label_in_an_export_table_is_no_typo(write, cli):
    sentence = "#BOS {0}\nowl{0}→{1}→--→HD→500\n#500→NP→--→SB→0\n#EOS {0}\n"
    body = "".join(sentence.format(n, "SUBST" if n else "SUBTS") for n in range(200))
    write("a.export", body)
    assert len(found_in(".", select=["audit/rare-label"])) == 1
    write("a.export", "#BOT WORDTAG\n1→SUBST→Y→noun\n2→SUBTS→Y→other\n#EOT WORDTAG\n" + body)
    assert found_in(".", select=["audit/rare-label"]) == ()
    assert "mistyped" not in cli("--init").out
