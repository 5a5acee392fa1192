"""The UD validator's level 3: what each rule finds, what it lets pass, and what it suggests."""

from itertools import product

import pytest

from tests.formats.test_conllu_plus import STANDARD, declared
from tests.running import found, lines, only
from ucslint.fixing.suggestions import apply_suggestions

ON = {"extend_select": ["ud", "ud-guidelines"]}


def sentence(words, id=1):
    """Each word is `TAG HEAD RELATION [FEATS [DEPS [MISC]]]`. Word 1 stands on line 3."""
    rows, text = [], ""
    for number, word in enumerate(words.split(", "), 1):
        tag, head, relation, features, deps, misc = [*word.split(), "_", "_", "_"][:6]
        form = "," if "punct" in (tag.lower(), relation) else f"w{number}"
        rows.append(f"{number}→{form}→_→{tag}→_→{features}→{head}→{relation}→{deps}→{misc}\n")
        text += form if misc == "SpaceAfter=No" else form + " "
    return f"# sent_id = {id}\n# text = {text.strip()}\n{''.join(rows)}\n"


def verdicts(content, name="a.conllu"):
    return [
        (each.rule.removeprefix("ud-guidelines/"), each.severity, each.line - 2)
        for each in found(name, content, **ON)
    ]


FAULTS = [
    ("VERB 0 root, NOUN 1 root", "root", 2),
    ("VERB 0 root _ 0:root, NOUN 1 obj _ 0:obj|1:obj", "root", 2),
    ("VERB 0 root _ 0:root, NOUN 1 obj _ 1:root", "root", 2),
    ("NOUN 0 root, ADJ 1 det", "relation-tag", 2),
    ("NOUN 0 root, ADJ 1 nummod:gov", "relation-tag", 2),
    ("VERB 0 root, NOUN 1 advmod", "relation-tag", 2),
    ("VERB 0 root, ADV 1 expl", "relation-tag", 2),
    ("NOUN 0 root, VERB 1 cop", "relation-tag", 2),
    ("NOUN 0 root, PROPN 1 case", "relation-tag", 2),
    ("VERB 0 root, NOUN 1 mark", "relation-tag", 2),
    ("VERB 0 root, VERB 1 cc", "relation-tag", 2),
    ("VERB 0 root, ADV 1 advmod ExtPos=ADP", "relation-tag", 2),
    ("NOUN 0 root, PUNCT 1 det", "punctuation", 2),
    ("NOUN 0 root, SYM 1 punct", "punctuation", 2),
    ("NOUN 0 root ExtPos=ADV, PROPN 1 fixed", "fixed-name", 2),
    ("NOUN 2 appos, NOUN 0 root", "head-first", 1),
    ("PROPN 2 flat:name, PROPN 0 root", "head-first", 1),
    ("VERB 3 csubj, NOUN 3 nsubj:pass, VERB 0 root", "one-subject", 2),
    ("VERB 0 root, NOUN 1 obj:lvc, NOUN 1 obj", "one-object", 3),
    ("VERB 0 root, PROPN 1 nsubj, NOUN 2 obl:tmod", "oblique", 3),
    ("NOUN 0 root, ADP 1 case, NOUN 2 nmod", "function-word", 3),
    ("VERB 0 root, AUX 1 aux, ADV 2 advmod", "function-word", 3),
    ("NOUN 0 root, DET 1 det, NOUN 2 nmod", "function-word", 3),
    ("NOUN 0 root, NOUN 1 clf, NUM 2 nummod", "function-word", 3),
    ("VERB 0 root, CCONJ 1 cc, CCONJ 2 cc", "function-word", 3),
    ("VERB 0 root, PUNCT 1 punct, PART 2 advmod Polarity=Neg", "function-word", 3),
    ("NOUN 0 root Typo=Yes, X 1 goeswith, X 2 goeswith", "function-word", 3),
    ("NOUN 0 root Typo=Yes _ SpaceAfter=No, X 1 goeswith", "split-word", 2),
    ("NOUN 0 root Typo=Yes, X 1 goeswith Number=Sing", "split-word-parts", 2),
    ("NOUN 0 root Typo=Yes 0:root, X 1 goeswith _ 1:dep", "split-word-parts", 2),
    ("NOUN 3 nsubj, PUNCT 4 punct, VERB 0 root, NOUN 3 obj", "projective-punctuation", 2),
    ("ADJ 3 amod, PUNCT 4 punct, NOUN 4 nsubj, VERB 0 root", "projective-punctuation", 2),
]


@pytest.mark.parametrize(("words", "name", "word"), FAULTS)
def test_a_fault_is_one_error_at_its_word_with_a_drawing(words, name, word):
    assert verdicts(sentence(words)) == [(name, "error", word)]
    assert only(found("a.conllu", sentence(words), **ON))._detail.view.heads
    assert found("a.conllu", sentence(words), extend_select=["ud"]) == ()


@pytest.mark.parametrize(
    "words",
    [
        "PUNCT 0 root",
        "VERB 0 root, ADP 1 advmod ExtPos=ADV, NOUN 2 fixed",
        "VERB 0 root, NOUN 1 advmod Typo=Yes, X 2 goeswith",
        "NOUN 3 nsubj:outer, NOUN 3 nsubj, VERB 0 root",
        "NOUN 3 nsubj _ _ Subject=Outer, NOUN 3 nsubj, VERB 0 root",
        "NOUN 0 root, NOUN 1 obl",
        "VERB 0 root, NOUN 1 obj, AUX 2 cop, NOUN 2 obl",
        "VERB 0 root, AUX 1 aux, PART 2 advmod Polarity=Neg",
        "NOUN 0 root, DET 1 det Poss=Yes|PronType=Prs, NOUN 2 nmod",
        "NOUN 0 root, ADP 1 case, ADV 2 advmod",
        "ADP 0 root ExtPos=ADV, PUNCT 1 punct, NOUN 1 fixed",
        "PRON 2 nsubj, VERB 0 root, X 2 goeswith",
        "ADJ 4 amod, PUNCT 1 punct, VERB 0 root, NOUN 3 obj",
    ],
)
def test_the_exceptions_of_the_guidelines_pass(words):
    assert verdicts(sentence(words)) == []


def test_a_missing_feature_counts_if_any_sentence_of_the_file_has_features():
    bare, annotated = sentence("PRON 0 root, X 1 goeswith"), sentence("NOUN 0 root Case=Nom", 2)
    assert sorted(verdicts(bare + annotated)) == [
        ("pronoun-type", "warning", 1),
        ("split-word-typo", "error", 1),
    ]


def test_a_feature_that_is_missing_throughout_is_one_warning():
    content = "".join(sentence("VERB 0 root VerbForm=Fin", id) for id in range(20))
    assert verdicts(content) == [("mood", "warning", 1)]


@pytest.mark.parametrize("words", ["NOUN 0 root, ADJ 9 det", "ADJ 2 det, NOUN 1 det, X 0 root"])
def test_a_broken_tree_is_not_judged_by_the_guidelines(words):
    assert only(found("a.conllu", sentence(words), **ON)).rule.startswith("dependency/")


def test_enhanced_orphans_before_the_first_empty_node_are_one_finding_there():
    orphan = "VERB 0 root _ 0:root, NOUN 1 orphan _ 1:orphan"
    empty = sentence("VERB 0 root _ 0:root", 3)[:-1] + "1.1→_→_→_→_→_→_→_→1:conj→_\n\n"
    before = sentence(orphan) + sentence(orphan, 2)
    assert verdicts(before) == []
    assert verdicts(before + empty) == [("enhanced-orphan", "error", 12)]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("VERB 0 parataxis _ 0:parataxis", "VERB 0 root _ 0:root"),
        ("VERB 0 root, PUNCT 1 dep", "VERB 0 root, PUNCT 1 punct"),
        (
            "VERB 0 root _ 0:root, NOUN 1 obj _ 1:obj, NOUN 2 obl _ 2:obl:in",
            "VERB 0 root _ 0:root, NOUN 1 obj _ 1:obj, NOUN 2 nmod _ 2:nmod:in",
        ),
        (
            "ADP 0 root ExtPos=ADV, ADP 1 fixed, NOUN 2 fixed",
            "ADP 0 root ExtPos=ADV, ADP 1 fixed, NOUN 1 fixed",
        ),
        ("NOUN 0 root, AUX 1 cop, ADV 2 advmod", "NOUN 0 root, AUX 1 cop, ADV 1 advmod"),
        (
            "NOUN 0 root Case=Nom|VerbForm=Ger, X 1 goeswith",
            "NOUN 0 root Case=Nom|Typo=Yes|VerbForm=Ger, X 1 goeswith",
        ),
    ],
)
def test_a_plain_cure_is_suggested(wrong, right):
    content = sentence(wrong).replace("→", "\t")
    suggestion = only(found("a.conllu", content, **ON)).suggestion
    assert apply_suggestions(content, [suggestion]) == sentence(right).replace("→", "\t")


def test_no_suggestion_makes_a_second_subject():
    content = sentence("VERB 2 csubj, VERB 0 root, AUX 2 aux, NOUN 3 nsubj")
    assert only(found("a.conllu", content, **ON)).suggestion is None


def test_punctuation_is_faulted_in_just_the_small_trees_where_its_arc_crosses_or_spans_a_gap():
    def above(heads, word):
        path = []
        while word and word not in path:
            path.append(word)
            word = heads[word - 1]
        return None if word else [*path[1:], 0]

    def is_wrong(heads, mark):
        left, right = sorted((mark, heads[mark - 1]))
        between = range(left + 1, right)
        if any(heads[mark - 1] not in above(heads, word) for word in between):
            return True
        return any(
            (word in between) != (head in between) and min(word, head) < mark < max(word, head)
            for word, head in enumerate(heads, 1)
            if head not in above(heads, mark)
        )

    trees = [h for h in product(range(6), repeat=5) if h.count(0) == 1]
    trees = [h for h in trees if all(above(h, word) for word in range(1, 6))]
    cases = [(h, mark) for h in trees for mark in (2, 3) if h[mark - 1] and mark not in h]
    content = "".join(
        sentence(
            ", ".join(
                f"PUNCT {head} punct" if word == mark else f"X {head} {'dep' if head else 'root'}"
                for word, head in enumerate(heads, 1)
            ),
            id,
        )
        for id, (heads, mark) in enumerate(cases)
    )
    findings = found("a.conllu", content, max_per_rule=0, **ON)
    assert [int(each.record) for each in findings] == [
        id for id, case in enumerate(cases) if is_wrong(*case)
    ]


@pytest.mark.parametrize(("words", "name", "word"), FAULTS)
def test_conllu_plus_gets_the_same_findings(words, name, word):
    content = declared(["OWL:NE", *reversed(STANDARD)], sentence(words))
    assert verdicts(content, "a.cupt") == [(name, "error", word + 1)]


@pytest.mark.parametrize("lacking", STANDARD)
def test_a_column_that_conllu_plus_lacks_brings_no_finding(lacking):
    words = (
        "PRON 2 nsubj PronType=Prs 2:nsubj, VERB 0 root Typo=Yes 0:root, "
        "X 2 goeswith _ 2:goeswith, ADP 2 advmod ExtPos=ADV 2:advmod, NOUN 4 fixed _ 4:fixed, "
        "AUX 2 aux _ 2:aux, PART 6 advmod Polarity=Neg 6:advmod, PUNCT 2 punct _ 2:punct"
    )
    content = declared([name for name in STANDARD if name != lacking], sentence(words))
    assert lines(found("a.cupt", content, **ON)) == []
