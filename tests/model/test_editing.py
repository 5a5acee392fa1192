"""`Sentence.suggest`: apply the edit, read again, and only that field differs."""

import io
import random
import re

import pytest

from tests.generate import treebanks
from ucslint.findings.suggestion import Suggestion
from ucslint.fixing.suggestions import apply_suggestions
from ucslint.formats import catalog
from ucslint.formats.reading import Part, Request
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.editing import suggest_together
from ucslint.model.file import Flaw
from ucslint.model.sentence import Sentence
from ucslint.model.trees.tree import Tree
from ucslint.source.source import Source

TREE_FIELDS = {"word": "words", "tag": "labels", "category": "labels", "function": "functions"}
TOKEN_FIELDS = {
    "word": "forms",
    "lemma": "lemmas",
    "tag": "tags",
    "fine tag": "fine_tags",
    "features": "features",
    "head": "heads",
    "relation": "relations",
}
VALUES = ["ADJP", "Üx", "a&b", '"', "'", "<x>", "𐌰𐌱", "a b", "(", "a\tb", "a\nb", "", "%%", "#501"]


def read(format, text):
    source = Source("file", lambda: io.BytesIO(text.encode()))
    request = Request(format, frozenset({Tree, DependencySentence}))
    events = catalog.read(catalog.FORMATS[format], source, request)
    models = [m for event in events for m in (event.read() if type(event) is Part else [event])]
    assert not [each.finding.message for each in models if isinstance(each, Flaw)]
    return [each for each in models if isinstance(each, Sentence)]


def content(sentences):
    """Each value of each sentence, by sentence, list and index."""
    of_trees = *TREE_FIELDS.values(), "parents", "positions", "owners"
    of_tokens = *TOKEN_FIELDS.values(), "misc"
    return {
        (number, name, index): value
        for number, sentence in enumerate(sentences)
        for name in (of_trees if isinstance(sentence, Tree) else of_tokens)
        for index, value in enumerate(getattr(sentence, name, None) or ())
    }


def restyled(rng, text):
    """The same XML, written otherwise. A namespace keeps the sentences from being cut out."""
    if rng.random() < 0.5:
        text = re.sub(r'="([^"]*)"', r" = '\1'", text)
    if rng.random() < 0.3:
        text = text.replace(">\n<", "><")
    if rng.random() < 0.3:
        text = re.sub(r" (?=(?:pos|cat|rel|label)\b)", "\n\t", text)
    if rng.random() < 0.3:
        text = re.sub(r"(<(?:t|nt|node|w|edge)\s)", r"<!-- é \1 cat='x'> -->\1", text)
    if rng.random() < 0.3:
        text = re.sub(r"<(s|alpino_ds|SENT)\b", r'<\1 xmlns=""', text)
    return text


@pytest.mark.parametrize(
    "kind",
    ["bracket", "psd", "discbracket", "export", "tiger", "alpino", "ftb", "conllu", "conll", "mst"],
)
def test_only_the_field_differs_after_the_edit(kind):
    rng, format = random.Random(kind), "bracket" if kind == "psd" else kind
    made = set()
    for _ in range(150):
        text = treebanks.joined(kind, treebanks.sentences(rng, kind, 3))[0].decode()
        text = restyled(rng, text) if kind in treebanks.WRAPPERS else text
        text = text.replace("\n", rng.choice(["\n", "\n", "\r\n", "\r"]))
        text = rng.choice(["", "", "\ufeff"]) + text
        before = read(format, text)
        number = rng.randrange(3)
        sentence, value = before[number], rng.choice([*VALUES, *VALUES[:7]])
        if isinstance(sentence, Tree):
            field, name = rng.choice(list(TREE_FIELDS.items()))
            place = index = rng.randrange(len(sentence.labels))
            if field == "word":
                place = rng.randrange(sentence.length)
                index = sentence.owners[place]
            elif field == "function" and sentence.functions is None:
                name = "labels"
        else:
            field, name = rng.choice(list(TOKEN_FIELDS.items()))
            place = index = rng.randrange(sentence.length)
            value = str(rng.randrange(10)) if field == "head" else value
        if (suggestion := sentence.suggest(index, field, value)) is None:
            continue
        made.add(field)
        if field == "function" and name == "labels":
            value = f"{sentence.labels[index]}-{value}"
        expected = value or {"features": "_", "function": "--"}[field]
        after = read(format, apply_suggestions(text, [suggestion]))
        assert content(after) == content(before) | {(number, name, place): expected}
    fields = set(TREE_FIELDS if isinstance(sentence, Tree) else TOKEN_FIELDS)
    lacking = {"mst": {"lemma", "fine tag", "features"}, "ftb": {"function"}}
    assert made == fields - lacking.get(kind, set())


def edited(format, text, *arguments, **old):
    text = text.replace("→", "\t")
    suggestion = read(format, text)[0].suggest(*arguments, **old)
    return suggestion and apply_suggestions(text, [suggestion]).replace("\t", "→")


@pytest.mark.parametrize(
    ("label", "field", "value", "old", "expected"),
    [
        ("NP-SBJ=2-1", "category", "PP", None, "PP-SBJ=2-1"),
        ("NP-SBJ-1", "category", "PP-LOC", None, "PP-LOC-1"),
        ("NP-SBJ-1", "label", "PP", None, "PP-1"),
        ("N-D-1;{X}", "tag", "ADV", None, "ADV-1;{X}"),
        ("N-D", "tag", "NS", "N", "NS-D"),
        ("NS-D", "tag", "NS", "N", None),
        ("-NONE-", "tag", "NN", None, "NN"),
        ("NP-SBJ-TMP-1", "function", "LOC", "TMP", "NP-SBJ-LOC-1"),
        ("NP-SBJ-TMP-1", "function", "LOC", None, None),
        ("NP-SBJ-TMP-1", "function", "", "SBJ", "NP-TMP-1"),
        ("NP-NP", "function", "SBJ", "NP", "NP-SBJ"),
        ("NP-1", "function", "SBJ", None, "NP-SBJ-1"),
        ("NP-SBJ", "function", "2", None, None),
        ("NP", "category", "NP", None, None),
        ("NP", "head", "1", None, None),
    ],
)
def test_a_label_keeps_its_other_parts(label, field, value, old, expected):
    tree = "(S ({} owls) (VP hunt))\n".format
    assert edited("bracket", tree(label), 1, field, value, old=old) == (expected and tree(expected))


@pytest.mark.parametrize(
    ("leaves", "old", "expected"),
    [
        ("(N owls-owk) (V hunt-hunt) (N mice-mouse)", None, "(N owls-owl)"),
        ("(N barn-owls-barn-owk) (V hunt-hunt) (N mice-mouse)", "barn-owk", "(N barn-owls-owl)"),
        ("(N barn-owls-barn-owk) (V hunt-hunt) (N mice-mouse)", None, "(N barn-owls-owl)"),
        ("(N barn-owls-owk) (V hunt-hunt) (N mice-mouse)", None, None),
        ("(N owls) (V hunt-hunt) (N mice-mouse)", None, "(N owls-owl)"),
        ("(N barn-owls) (V hunt) (N mice)", None, None),
        ("(N owls owk) (V hunt hunt) (N mice mouse)", None, "(N owls owl)"),
        ("(N owls (lemma owk)) (V hunt (lemma hunt))", None, "(N owls (lemma owl))"),
    ],
)
def test_a_lemma_is_changed_without_its_word(leaves, old, expected):
    result = edited("bracket", f"(S {leaves})\n", 1, "lemma", "owl", old=old)
    assert (result and result[3 : result.index(" (V")]) == expected


CONLLU = """\
# text = mice hunts mice
1→mice→mouse→NOUN→_→_→2→{}→{}→_
2→hunts→hunt→VERB→_→_→0→root→0:root→_
3→mice→mouse→NOUN→_→_→2→obj→2:obj→_

"""


@pytest.mark.parametrize(
    ("relation", "deps", "new", "new_deps"),
    [
        ("obj", "2:obj", "nsubj", "2:nsubj"),
        ("obj", "2:obj|3:obj", "nsubj", "2:nsubj|3:obj"),
        ("obl", "2:obl:in", "nmod", "2:nmod:in"),
        ("obl", "2:obl:in", "obj", "2:obj"),
        ("nsubj", "2:nsubj:xsubj", "obl", "2:obl"),
        ("obj", "2:nsubj|2:obj", "nsubj", "2:nsubj"),
        ("obj", "2:iobj|2:obj", "acl", "2:acl|2:iobj"),
        ("obj", "3:ref", "nsubj", "3:ref"),
        ("obj", "_", "nsubj", "_"),
    ],
)
def test_a_relation_takes_its_copy_in_deps_along(relation, deps, new, new_deps):
    text = CONLLU.format(relation, deps)
    assert edited("conllu", text, 0, "relation", new) == CONLLU.format(new, new_deps)


def test_a_head_takes_its_copy_along_and_makes_no_cycle():
    text = CONLLU.format("obl", "2:obl:in|2.1:obj")
    assert "→3→obl→2.1:obj|3:obl:in→" in edited("conllu", text, 0, "head", "3")
    assert edited("conllu", text, 1, "head", "3") is None
    assert edited("conllu", text, 0, "head", "4") is None


def test_head_and_relation_change_together():
    text = CONLLU.format("obl", "2:obl:in").replace("→", "\t")
    both = suggest_together(read("conllu", text)[0], 0, {"head": "3", "relation": "nmod"})
    assert both.title == "attach it to token 3 and make its relation nmod"
    assert "\t3\tnmod\t3:nmod:in\t" in apply_suggestions(text, [both])


def test_a_word_takes_the_text_of_its_sentence_along():
    conllu = edited("conllu", CONLLU.format("nsubj", "_"), 2, "word", "rats")
    assert conllu.startswith("# text = mice hunts rats\n1→mice")
    alpino = (
        '<treebank><alpino_ds><node rel="top" begin="0" end="2" cat="top">'
        '<node rel="a" begin="0" end="1" word="a"/><node rel="a" begin="1" end="2" word="{0}"/>'
        "</node><sentence>a {0}</sentence></alpino_ds></treebank>\n"
    ).format
    assert edited("alpino", alpino("a"), 2, "word", "R&D") == alpino("R&amp;D")


def test_a_column_that_the_file_lacks_is_not_edited():
    assert edited("export", "#BOS 1\nowls NN -- HD 0\n#EOS 1\n", 0, "lemma", "owl") is None
    with_lemmas = "#BOS 1\nowls {} NN -- HD 0 %% NN\n#EOS 1\n".format
    assert edited("export", with_lemmas("--"), 0, "lemma", "owl") == with_lemmas("owl")


def test_a_value_with_an_entity_of_the_document_is_left_alone():
    text = (
        '<!DOCTYPE text [<!ENTITY n "N">]>\n<text><SENT nb="1">'
        '<NP fct="{}"><w cat="&n;">hibou</w></NP></SENT></text>\n'
    ).format
    assert edited("ftb", text("OBJ"), 2, "tag", "V") is None
    assert edited("ftb", text("OBJ"), 1, "function", "SUJ") == text("SUJ")


def at(line, column, end_line, end_column, text):
    return Suggestion.replacing((line, column, end_line, end_column), text, "")


def test_suggestions_apply_in_any_order_and_the_first_of_two_that_collide_wins():
    first, second = at(1, 1, 1, 4, "a"), at(1, 5, 2, 2, "b\nc")
    for order in ([first, second], [second, first], [first, second, at(2, 1, 2, 3, "lost")]):
        assert apply_suggestions("one two\r\nxyz\r\n", order) == "a b\r\ncyz\r\n"


@pytest.mark.parametrize("place", [(1, 5, 1, 5), (3, 1, 3, 1), (1, 3, 1, 2), (0, 1, 1, 1)])
def test_a_place_that_the_text_lacks_is_refused(place):
    with pytest.raises(ValueError, match="line"):
        apply_suggestions("one\n", [at(*place, "x")])
