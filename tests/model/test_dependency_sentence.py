from ucslint import Example, lint_text, rule
from ucslint.model.dependencies.dependency import DependencySentence


def sentence_of(*rows, name="a.conllu"):
    seen = []

    @rule("own/keep", on=DependencySentence, valid=Example(name, ""), invalid=Example(name, ""))
    def keep(sentence):
        seen.append(sentence)
        return ()

    text = "".join(row.replace(" ", "\t") + "\n" for row in rows) + "\n"
    lint_text(text, name=name, rules=[keep])
    return seen[0]


def test_features_and_misc_are_mappings():
    sentence = sentence_of(
        "1 Owls owl NOUN _ Case=Acc,Nom|Number=Plur 2 nsubj _ Gloss=a=b|Checked",
        "2 hunt hunt VERB _ _ 0 root _ _",
    )
    assert sentence.features_of(0) == {"Case": "Acc,Nom", "Number": "Plur"}
    assert sentence.misc_of(0) == {"Gloss": "a=b", "Checked": ""}
    assert sentence.features_of(1) == sentence.misc_of(1) == {}


def test_dependents_leave_out_open_heads():
    sentence = sentence_of(
        "1 Owls owl N N _ 2 SBJ _ _",
        "2 hunt hunt V V _ 0 ROOT _ _",
        "3 mice mouse N N _ 2 OBJ _ _",
        "4 . . P P _ _ _ _ _",
        name="a.conll",
    )
    assert [sentence.dependents(token) for token in range(-1, 4)] == [[1], [], [0, 2], [], []]
    assert sentence.misc_of(0) == {}
