"""An inventory's "did you mean" is an exact edit in each kind of file."""

import pytest

from tests.running import found_in, only

CONFIG = """
[options."policy/label-inventory"]
tags = ["NOUN", "NN"]
fine-tags = ["NN", "Sg"]
categories = ["NP", "ROOT"]
functions = ["SBJ", "HD"]
relations = ["root"]
open = { fine-tags = "pieces" }

[options."ucs/schema-values".variables]
"f.pos".values = ["noun", "verb"]
"""
TOKEN = "1\towls\t_\tNOUN\tNN.Sg\t_\t0\troot\t_\t_\n\n"
EXPORT = "#BOS 1\nowls\tNOUN\t--\tHD\t500\n#500\tNP\t--\tSBJ\t0\n#EOS 1\n"
ALPINO = (
    '<alpino_ds><node id="0" begin="0" end="1" cat="NP" rel="SBJ">'
    '<node id="1" begin="0" end="1" pos="NOUN" rel="HD" word="owls"/>'
    "</node><sentence>owls</sentence></alpino_ds>\n"
)
TABLE = "id\tl1\tl2\tf\tf1\tf2\tN\tf.pos\n1\ta\tb\t1\t1\t1\t9\tnoun\n"
TREE = "(ROOT (NP-SBJ-1 (NOUN owls)))\n"


@pytest.mark.parametrize(
    ("name", "content", "right", "typo"),
    [
        *(("a.mrg", TREE, *each) for each in [("NP", "PN"), ("SBJ", "SJB"), ("NP-SBJ", "NPSBJ")]),
        *((name, text, "NOUN", "NUON") for name, text in [("a.mrg", TREE), ("a.conll", TOKEN)]),
        *(("a.conll", TOKEN, *each) for each in [("Sg", "SG"), ("root", "rot")]),
        *(("a.export", EXPORT, *each) for each in [("NOUN", "NUON"), ("NP", "PN"), ("HD", "DH")]),
        *(("a.xml", ALPINO, *each) for each in [("NOUN", "NUON"), ("NP", "PN"), ("HD", "DH")]),
        ("a.ds", TABLE, "noun", "nuon"),
    ],
)
def test_the_suggestion_gives_the_right_file_back(name, content, right, typo, write):
    write("ucslint.toml", CONFIG)
    lines = write(name, content.replace(right, typo)).read_text().split("\n")
    finding = only([each for each in found_in(name) if each.severity == "error"])
    line, column, _, end, text = only(finding.suggestion.edits)
    lines[line - 1] = lines[line - 1][: column - 1] + text + lines[line - 1][end - 1 :]
    assert "\n".join(lines) == content


def test_a_label_that_is_like_none_has_no_suggestion(write):
    write("ucslint.toml", CONFIG), write("a.mrg", TREE.replace("NOUN", "ZYXW"))
    assert only(found_in("a.mrg")).suggestion is None
