"""In Tiger XML, a notation is one note or warning, and a loss stays an error."""

import pytest

from tests.running import found, in_blocks, only

SENTENCE = """<s id="s{0}"><graph root="s{0}_500"><terminals>
<t id="s{0}_1" word="Owls" pos="N"/><t id="s{0}_2" word="hunt" pos="V"/>
</terminals><nonterminals><nt id="s{0}_500" cat="S">
<edge idref="s{0}_1"/><edge idref="s{0}_2"/>
</nt></nonterminals></graph></s>
"""
DECLARED = '<head><annotation><feature name="word" domain="T"/></annotation></head>'


def corpus(old, new, count=30, head=""):
    body = "".join(SENTENCE.replace(old, new).format(number) for number in range(count))
    return f'<corpus id="c">{head}<body>\n{body}</body></corpus>\n'


@pytest.mark.parametrize(
    ("attribute", "head", "severity"),
    [("form", "", "warning"), ("lemma", "", "error"), ("form", DECLARED, "error")],
)
def test_a_missing_word_is_a_loss_unless_the_file_has_its_own_attribute(attribute, head, severity):
    finding = only(found("a.xml", corpus(" word=", f" {attribute}=", head=head), format="tiger"))
    assert (finding.rule, finding.severity) == ("tiger/required", severity)


def test_words_in_an_attribute_of_their_own_are_read(write, cli):
    write("a.xml", corpus(" word=", " form="))
    assert "a.xml:3" in cli("a.xml", "--format", "tiger", "--find", "V < hunt").out


@pytest.mark.parametrize("count", [1, 30])
def test_a_doubled_edge_is_an_error_however_often(count):
    finding = only(found("a.xml", corpus("</nt>", '<edge idref="s{0}_1"/></nt>', count)))
    assert (finding.rule, finding.severity) == ("tiger/one-parent", "error")


def test_shared_children_throughout_are_one_warning():
    phrase = '<edge idref="s{0}_501"/></nt><nt id="s{0}_501" cat="NP"><edge idref="s{0}_1"/></nt>'
    finding = only(found("a.xml", corpus("</nt>", phrase)))
    assert (finding.rule, finding.severity) == ("tiger/one-parent", "warning")


@pytest.mark.parametrize(("others", "severity"), [(1, "note"), (2, "warning")])
def test_unattached_punctuation_is_a_convention_from_half_of_the_sentences(others, severity):
    mark = '<t id="s0_3" word="." pos="$."/></terminals>'
    content = corpus("", "", 1 + others).replace("</terminals>", mark, 1)
    assert only(found("a.xml", content, notes=True)).severity == severity


def test_unattached_punctuation_has_its_true_count_and_unfolds_to_each_place():
    marks = '<t id="s{0}_3" word="," pos="$,"/><t id="s{0}_4" word="." pos="$."/></terminals>'
    content = corpus("</terminals>", marks, 200)
    note = only(found("a.xml", content, notes=True))
    assert (note.severity, note.line, "(400 times)" in note.message) == ("note", 4, True)
    unfolded = in_blocks("a.xml", content.encode(), 999, notes=True, unfold=True).diagnostics
    assert len({(each.line, each.column) for each in unfolded}) == 400
