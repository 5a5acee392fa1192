"""CoNLL-U, Universal Dependencies, and what a rule sees of a dependency sentence."""

from itertools import product
from random import Random

import pytest

from tests.generate import treebanks
from tests.running import found, lines, only, places
from ucslint import Example, rule
from ucslint.fixing.suggestions import apply_suggestions
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column, DependencySentence

UD = {"extend_select": ["ud"]}
SENTENCE = """\
# sent_id = s1
# text = Owls don't hunt.
1→Owls→owl→NOUN→NNS→Number=Plur→4→nsubj→4:nsubj→_
2-3→don't→_→_→_→_→_→_→_→_
2→do→do→AUX→VBP→Mood=Ind|Tense=Pres→4→aux→4:aux→_
3→n't→not→PART→RB→_→4→advmod→4:advmod→_
4→hunt→hunt→VERB→VB→_→0→root→0:root→SpaceAfter=No
4.1→_→_→_→_→_→_→_→4:conj→_
5→.→.→PUNCT→.→_→4→punct→4:punct|4.1:punct→_

"""


def changed(old, new):
    assert old in SENTENCE
    return SENTENCE.replace(old, new, 1)


def many(sentence, count=12):
    return "".join(sentence.replace("= s1", f"= s{number}") for number in range(count))


def seen(name, content, on=DependencySentence):
    sentences = []

    @rule("test/look", on=on, valid=Example("a", ""), invalid=Example("a", ""))
    def look(sentence):
        sentences.append(sentence)
        return ()

    found(name, content, rules=[look])
    return sentences


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ("→owl→", "→barn owl→"),
        ("Number=Plur", "Case=Acc,Nom|Number=Plur|Number[psor]=Sing|NumType=Card"),
        ("4:nsubj", "4:nsubj|4:obl:в_течение:gen|5:ref"),
        ("don't→_→_→_→_", "don't→_→_→_→Typo=Yes"),
        ("Owls don't", "Owls \xa0don't"),
        ("# sent_id = s1", "# newdoc\n#sent_id=s1/en\n#1→Owl→_→_→_→_→4→_→_→_"),
        ("4:nsubj→_", "4:nsubj→CorrectSpaceAfter=No|Gloss=night bird"),
    ],
)
def test_what_the_specification_allows_is_quiet(old, new):
    assert found("a.conllu", changed(old, new), notes=True, **UD) == ()


@pytest.mark.parametrize(
    ("old", "new", "name", "line"),
    [
        ("→NNS", "", "conllu/columns", 3),
        ("→NNS", "→", "conllu/columns", 3),
        ("2-3→", "", "conllu/columns", 4),
        ("s1\n", "s1", "conllu/columns", 1),
        ("hunt.\n", "hunt.", "conllu/columns", 2),
        ("→NNS", "→N S", "conllu/white-space", 3),
        ("1→Owls", "1→Owls\xa0", "conllu/white-space", 3),
        ("→NOUN", "→NOUN ", "conllu/white-space", 3),
        ("5→.", "05→.", "conllu/word-id", 9),
        ("5→.", "1→.", "conllu/word-id", 9),
        ("2-3", "23", "conllu/word-id", 4),
        ("2-3", "3-2", "conllu/range", 4),
        ("2-3", "2-9", "conllu/range", 4),
        ("2-3", "3-4", "conllu/range", 4),
        ("2-3", "2-x", "conllu/range", 4),
        ("4.1→", "4.2→", "conllu/empty-node", 8),
        ("4:conj", "_", "conllu/empty-node", 8),
        ("don't→_", "don't→do", "conllu/unused-field", 4),
        ("don't→_", "don't→Typo=Yes", "conllu/unused-field", 4),
        ("_→_→4:conj", "_→Typo=Yes→4:conj", "conllu/unused-field", 8),
        ("_→_→4:conj", "4→conj→4:conj", "conllu/unused-field", 8),
        ("Number=Plur", "number=plur", "conllu/features", 3),
        ("Number=Plur", "Case=Nom,Acc", "conllu/features", 3),
        ("Number=Plur", "Case=Acc|Case=Nom", "conllu/features", 3),
        ("Number=Plur", "NumType=Card|Number=Plur", "conllu/features", 3),
        ("4:nsubj", "4", "conllu/deps", 3),
        ("4:nsubj", "4:nsubj|2:dep", "conllu/deps", 3),
        ("4:nsubj", "4:nsubj|4:nsubj", "conllu/deps", 3),
        ("4:nsubj", "9:nsubj", "conllu/enhanced-head", 3),
        ("4:nsubj", "1:nsubj", "conllu/enhanced-head", 3),
        ("→4→nsubj", "→9→nsubj", "dependency/head", 3),
        ("→4→nsubj", "→04→nsubj", "dependency/head", 3),
        ("→0→root", "→5→root", "dependency/cycle", 7),
        ("1→Owls", "1→Owl", "conllu/text", 3),
        ("SpaceAfter=No", "_", "conllu/text", 7),
        ("hunt.", "hunt .", "conllu/text", 7),
        ("hunt.", "hunt. Yes", "conllu/text", 9),
        ("3→n't", "# a clitic\n3→n't", "conllu/comment", 6),
        ("# text", "# sent_id = s2\n# text", "conllu/comment", 2),
        ("# text", "\n# text", "dependency/sentence-break", 2),
        ("1→Owls", "\n1→Owls", "dependency/sentence-break", 3),
        ("2→do", "\n2→do", "dependency/sentence-break", 5),
    ],
)
def test_a_fault_of_the_format_is_one_finding(old, new, name, line):
    assert lines(found("a.conllu", changed(old, new), **UD)) == [(name, line)]


@pytest.mark.parametrize(
    ("old", "new", "name", "line"),
    [
        ("# sent_id = s1\n", "", "ud/sentence-id", 1),
        ("s1", "s 1", "ud/sentence-id", 1),
        ("s1", "s1\n# sent_id_old = 7", "ud/sentence-id", 2),
        ("s1", "s1\n# parallel_id = Fables/1", "ud/parallel-id", 2),
        ("s1", "s1\n# parallel_id = fables/1/", "ud/parallel-id", 2),
        ("s1", "s1\n# parallel_id = a/1\n# parallel_id = b/1", "ud/parallel-id", 3),
        ("s1", "s1\n# newdoc a\n# newdoc b", "ud/boundary", 3),
        ("4:nsubj→_", "4:nsubj→Gloss=owl|", "ud/misc-attribute", 3),
        ("4:nsubj→_", "4:nsubj→=owl", "ud/misc-attribute", 3),
        ("# text", "# Text", "ud/text", 3),
        ("hunt.", "hunt. ", "ud/text", 2),
        ("NOUN", "_", "ud/tag", 3),
        ("→nsubj→4:nsubj", "→dobj→4:dobj", "ud/relation", 3),
        ("→nsubj", "→nsubj:Pass", "ud/relation", 3),
        ("→4→nsubj", "→0→nsubj", "ud/tree", 3),
        ("→4→nsubj", "→_→nsubj", "ud/tree", 3),
        ("4:nsubj", "4:nsubj:2", "ud/enhanced-relation", 3),
        ("0:root", "5:dep", "ud/enhanced-graph", 7),
        ("→owl→", "→o\u0302wl→", "ud/normalization", 3),
        ("→owl→", "→barn  owl→", "ud/spaces", 3),
        ("4:advmod→_", "4:advmod→SpaceAfter=No", "ud/misc", 6),
        ("4:nsubj→_", "4:nsubj→Lang=en|Lang=de", "ud/misc", 3),
        ("\n\n", "\n", "ud/final-blank-line", 9),
    ],
)
def test_what_ud_adds_is_found_on_request(old, new, name, line):
    assert found("a.conllu", changed(old, new)) == ()
    assert lines(found("a.conllu", changed(old, new), **UD)) == [(name, line)]


def test_sentences_are_compared_with_each_other():
    assert lines(found("a.conllu", SENTENCE * 2)) == [("conllu/repeated-sentence-id", 11)]
    basic = "# sent_id = b\n# text = a\n1→a→a→X→_→_→0→root→_→_\n\n"
    assert lines(found("a.conllu", many(SENTENCE, 2) + basic, **UD)) == [
        ("ud/enhanced-throughout", 23)
    ]


@pytest.mark.parametrize(
    ("ids", "wrong"),
    [
        ("a/1 a/2/alt1 b/1 a/2/alt2 a/3/part1 a/3/part2", []),
        ("a/1 a/2 a/1", [3]),
        ("a/1/alt1 a/1/alt3 a/1/alt4", [2]),
        ("a/1/part1 a/1", [2]),
        ("a/1 a/1/alt1", [2]),
    ],
)
def test_parallel_ids_are_unique_and_counted(ids, wrong):
    numbered = enumerate(ids.split(), 1)
    content = "".join(changed("s1", f"{number}\n# parallel_id = {id}") for number, id in numbered)
    assert [int(each.record) for each in found("a.conllu", content, **UD)] == wrong


@pytest.mark.parametrize(
    ("marks", "severities"),
    [
        ("# newdoc\n# newdoc", ["error"]),
        ("# newdoc id = a\n# newdoc id = b", ["warning"]),
        ("# newdoc id = a\n# newdoc title = Owls\n# newpar\n# newpar_block = p", []),
    ],
)
def test_a_repeated_mark_is_an_error_where_the_validator_sees_it(marks, severities):
    assert [each.severity for each in found("a.conllu", f"{marks}\n{SENTENCE}", **UD)] == severities


def test_forms_that_are_withheld_need_a_text_that_is_withheld():
    content = "# sent_id = 1\n# text = {}\n1→_→_→X→_→_→0→root→_→_\n\n"
    assert found("a.conllu", content.format("_"), **UD) == ()
    assert lines(found("a.conllu", content.format("Owls"), **UD)) == [("ud/text", 2)]


CONTRACTIONS = """\
# text = Dámelo del nido
1-3→Dámelo→_→_→_→_→_→_→_→_
1→Da→_→VERB→_→_→0→root→_→_
2→me→_→PRON→_→_→1→iobj→_→_
3→lo→_→PRON→_→_→1→obj→_→_
4-5→del→_→_→_→_→_→_→_→_
4→de→_→ADP→_→_→6→case→_→_
5→el→_→DET→_→_→6→det→_→_
6→nido→_→NOUN→_→_→1→obl→_→_

""".replace("→", "\t")


@pytest.mark.parametrize(
    ("right", "wrong", "line"),
    [("1-3", "1-4", 2), ("1-3", "1-6", 2), ("1-3", "1-2", 2), ("4-5", "4-6", 6), ("4-5", "4-7", 6)],
)
def test_a_range_is_blamed_for_its_wrong_end(right, wrong, line):
    content = CONTRACTIONS.replace(right, wrong)
    finding = only(found("a.conllu", content))
    assert (finding.line, finding.column) == (line, 1)
    assert apply_suggestions(content, [finding.suggestion]) == CONTRACTIONS


def test_a_range_is_not_blamed_for_a_word_that_the_text_has_lost():
    assert only(found("a.conllu", CONTRACTIONS.replace("del nido", "del"))).line == 9


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("Mood=Ind|Tense=Pres", "Tense=Pres|Mood=Ind"),
        ("Mood=Ind|Tense=Pres", "Mood=Ind|Tense=Pres|Mood=Ind"),
        ("Number=Plur", "Number=Plur,Plur"),
        ("Number=Plur", "number=plur"),
        ("4:punct|4.1:punct", "4.1:punct|4:punct|4:punct"),
        ("SpaceAfter=No", "_"),
        ("4:nsubj→_", "4:nsubj→SpaceAfter=No"),
        ("4:nsubj→_", "4:nsubj→SpaceAfter=Yes"),
        ("4:advmod→_", "4:advmod→SpaceAfter=No"),
        ("→NOUN", "→NOUN "),
        ("→NOUN", "→Noun"),
        ("→nsubj→4:nsubj", "→nsbj→4:nsbj"),
        ("don't→_", "don't→do"),
        ("hunt.\n", "hunt.  \n"),
        ("4:nsubj→_", "4:nsubj→_→"),
    ],
)
def test_the_suggestion_undoes_a_slip(right, wrong):
    content = changed(right, wrong).replace("→", "\t")
    suggestion = only(found("a.conllu", content, **UD)).suggestion
    assert apply_suggestions(content, [suggestion]) == SENTENCE.replace("→", "\t")


@pytest.mark.parametrize(
    ("misc", "mended"),
    [("Gloss=a|Translit=b", "Gloss=a|SpaceAfter=No|Translit=b"), ("Z|A", "Z|A|SpaceAfter=No")],
)
def test_space_after_is_added_beside_what_misc_has(misc, mended):
    assert (
        only(found("a.conllu", changed("SpaceAfter=No", misc))).suggestion.edits[0].text == mended
    )


def test_no_suggestion_chooses_between_two_values():
    assert only(found("a.conllu", changed("Number=Plur", "Case=Acc|Case=Nom"))).suggestion is None


def test_the_notation_of_another_scheme_is_a_note_and_its_slips_remain():
    own = "1→Eulen→_→NN→_→nom|pl→2→SB→_→_\n2→jagen→_→VVFIN→_→3|pl→0→--→_→_\n\n"
    assert found("a.conllu", own * 5) == ()
    assert only(found("a.conllu", own * 5, notes=True)).rule == "conllu/features"
    assert lines(found("a.conllu", own * 5 + own.replace("→2→", "→7→"))) == [
        ("dependency/head", 16)
    ]


@pytest.mark.parametrize(
    ("old", "new"), [("SpaceAfter=No", "_"), ("Mood=Ind|Tense=Pres", "Tense=Pres|Mood=Ind")]
)
def test_what_a_parser_does_throughout_is_one_warning(old, new):
    assert only(found("a.conllu", many(changed(old, new)))).severity == "warning"


def test_an_old_label_is_said_once_with_its_new_name():
    finding = only(found("a.conllu", many(changed("NOUN", "CONJ")), **UD))
    assert (finding.severity, "CCONJ" in finding.help) == ("error", True)


def test_a_rule_sees_all_columns_and_lines():
    (sentence,) = seen("a.conllu", SENTENCE, ConllSentence)
    assert (sentence.id, sentence.sentence()) == ("s1", ["Owls", "do", "n't", "hunt", "."])
    assert (sentence.deps[0], sentence.misc[3]) == ("4:nsubj", "SpaceAfter=No")
    assert [row.id for row in (*sentence.ranges, *sentence.empty_nodes)] == ["2-3", "4.1"]
    assert sentence.comment("text").value == "Owls don't hunt."
    assert sentence.span_of(1, Column.LEMMA) == (5, 6, 5, 8)
    assert sentence.finding("x", token=1).view.heads == [3, 3, 3, -1, 3]

    (sentence,) = seen("a.conll", "1  Yes  yes  U  UH  _  0  root  0  top\n")
    assert (sentence.projective_relations, sentence.deps) == (("top",), None)
    assert sentence.span_of(0, Column.POSTAG) == (1, 17, 1, 19)

    (sentence,) = seen("a.mst", "Owls→hunt\nN→V\nsu→root\n2→0\n")
    assert (sentence.relations, sentence.lemmas) == (["su", "root"], None)
    assert sentence.span_of(1, Column.DEPREL) == (3, 4, 3, 8)


def test_projectivity_is_as_defined_for_all_small_forests():
    def above(heads, token):
        path = []
        while token and token not in path:
            path.append(token)
            token = heads[token - 1]
        return None if token else path

    forests = [h for h in product(range(6), repeat=5) if all(above(h, t) for t in range(1, 6))]
    text = "".join("a→a→a→a→a\nN→N→N→N→N\n" + "→".join(map(str, h)) + "\n\n" for h in forests)
    for heads, sentence in zip(forests, seen("a.mst", text), strict=True):
        assert sentence.nonprojective() == [
            token - 1
            for token, head in enumerate(heads, 1)
            if head
            and any(head not in above(heads, t) for t in range(min(token, head), max(token, head)))
        ]


@pytest.mark.parametrize("kind", ["conll", "conllu", "mst"])
def test_the_policies_apply_to_each_format(kind):
    part = treebanks.sentences(Random(1), kind, 1)[0]
    text = "\n".join(part) + "\n"
    twice = text + text.replace("= s1", "= s2")
    assert only(found("a", twice, format=kind, select=["policy/duplicate-sentence"])).line > len(
        part
    )


def test_the_likeliest_root_is_not_blamed():
    text = "Yes→owls→hunt\nU→N→V\n0→3→0\n"
    assert places(found("a.mst", text, select=["policy/one-root"])) == [("policy/one-root", 3, 1)]


def test_a_finding_on_a_broken_comment_ends_with_its_first_line():
    findings = found("a.conllu", SENTENCE.replace("4.1→", "# a rem\nark that goes on\n4.1→"))
    [inside] = [each for each in findings if each.rule == "conllu/comment"]
    assert (inside.line, inside.end_line, inside.end_column) == (8, 8, len("# a rem") + 1)


@pytest.mark.parametrize(
    ("features", "deps"),
    [("Person=3|Number=Plur", "_"), ("Case=Nom|Case=Acc", "_"), ("_", "NormWord=owls")],
)
def test_a_notation_that_only_some_words_can_show_is_no_error(features, deps):
    row = "1→Owls→owl→NOUN→_→{}→0→root→{}→_\n\n"
    others = row.format("_", "_") * 80
    assert found("a.conllu", row.format(features, deps) * 20 + others) == ()
    assert only(found("a.conllu", row.format(features, deps) + others)).severity == "error"


def test_open_heads_are_a_convention_in_a_file_of_two_sentences():
    sentence = "".join(f"{n}→hoot→_→V→V→_→-1→_→_→_\n" for n in (1, 2, 3)) + "\n"
    assert only(found("a.conll", sentence * 2)).severity == "warning"


def test_a_habit_is_counted_once_for_each_sentence():
    spaced_twice = changed("→NNS", "→N S").replace("→VBP", "→V P")
    sound = many(SENTENCE, 30).replace("= s", "= t")
    assert only(found("a.conllu", many(spaced_twice, 29) + sound)).severity == "error"
    assert only(found("a.conllu", many(spaced_twice, 31) + sound)).severity == "warning"
