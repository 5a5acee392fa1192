"""Which labels are offered where."""

import pytest
from lsprotocol import types
from pygls.workspace import PositionCodec

from ucslint.config.settings import Invocation, Settings
from ucslint.server.checking import Checker
from ucslint.server.completion import completions
from ucslint.server.text import Text

SCHEMA = """
[options."policy/label-inventory"]
tags = ["N-D", "-NONE-"]
fine-tags = ["NN", "Sg"]
categories = ["NP"]
functions = ["SBJ"]
relations = ["nsubj"]
open = { fine-tags = "pieces" }

[options."policy/feature-inventory"]
by-tag.NOUN = ["Case", "Number"]
any-tag = ["Typo"]
values.Number = ["Sing", "Plur"]

[options."policy/column-inventory"]
columns.MWE = ["VID"]

[options."ucs/schema-values".variables]
"f.pos" = { values = ["AN", "NV"] }
"""
TAGS = ["N-D", "-NONE-"]


@pytest.mark.parametrize(
    ("format", "content", "typed", "labels"),
    [
        ("bracket", "(S (N", "N", ["NP", *TAGS]),
        ("bracket", "(S (-NO", "-NO", ["NP", *TAGS]),
        ("bracket", "(S (NP-S", "S", ["SBJ"]),
        ("bracket", "(S (N-", "", ["D", "SBJ"]),
        ("bracket", "(S (N-D well-", "", []),
        ("discbracket", "(S (", "", ["NP", *TAGS]),
        ("conllu", "1→Owls→owl→N", "N", TAGS),
        ("conllu", "1→Owls→owl→NOUN→", "", ["NN", "Sg"]),
        ("conllu", "1→Owls→owl→NOUN→NN.S", "S", ["NN", "Sg"]),
        ("conllu", "1→Owls→owl→NOUN→_→_→2→ns", "ns", ["nsubj"]),
        ("conllu", "1→Owls→owl→NOUN→_→Case=Nom|N", "N", ["Number", "Typo"]),
        ("conllu", "1→Owls→owl→X→_→", "", ["Number", "Typo"]),
        ("conllu", "1→Owls→owl→NOUN→_→Number=Plur,S", "S", ["Sing", "Plur"]),
        ("conllu", "# global.columns = ID FORM MWE\n1→give→1:V", "V", ["VID"]),
        ("conllu", "1→Owls→", "", []),
        ("conllu", "#→a→b→", "", []),
        ("conllu", "# global.columns = ID UPOS FORM\n1→", "", TAGS),
        ("conll", "1→Owls→owl→", "", TAGS),
        ("mst", "a\nb\nc\n0\n\nOwls→hunt\nN→", "", TAGS),
        ("mst", "Owls\nN\nn", "n", ["nsubj"]),
        ("export", "#FORMAT 3\n#BOS 1\nOwls→N", "N", TAGS),
        ("export", "#BOS 1\nOwls owl N -- HD 500\n#500→--→", "", ["NP"]),
        ("export", "#BOS 1\nOwls N -- HD 500\nhunt  V  --  S", "S", ["SBJ"]),
        ("tiger", '<t id="1" pos="N', "N", TAGS),
        ("tiger", '<edge label="', "", ["SBJ"]),
        ("tiger", '<t word="', "", []),
        ("alpino", '<node rel="su" cat="', "", ["NP"]),
        ("ftb", '<w cat="', "", TAGS),
        ("ftb", "<SENT><N", "N", ["NP"]),
        ("ucs", "# a comment\nid→f.pos\n1→A", "A", ["AN", "NV"]),
        ("ucs", "id→f.pos\n1", "", []),
        ("tokens", "(", "", []),
    ],
)
def test_the_labels_fit_the_place_of_the_cursor(write, tmp_path, format, content, typed, labels):
    write("ucslint.toml", SCHEMA)
    text = Text(content.replace("→", "\t"), PositionCodec())
    checker = Checker(Invocation(Settings(format=format), ()), str(tmp_path / "a"))
    line = text.lines[-1]
    cursor = types.Position(len(text.lines) - 1, len(line))
    items = completions(text, cursor, checker.check(text, lambda: False)).items
    assert [each.label for each in items] == labels
    assert all(line[each.text_edit.range.start.character :] == typed for each in items)
