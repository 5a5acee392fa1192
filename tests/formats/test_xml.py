import gzip

import pytest

from tests.running import FIXTURES, found, found_in, lines, only, places

ALPINO = (FIXTURES / "valid" / "uilen.alpino.xml").read_text(encoding="utf-8")
TIGER = (FIXTURES / "valid" / "eulen.tiger.xml").read_text(encoding="utf-8")
SENT = '<SENT nb="1"><w cat="I">{}</w></SENT>\n'


@pytest.mark.parametrize("encoding", ["ISO-8859-1", "UTF-16", "windows-1252", "GB18030"])
def test_the_declared_encoding_is_used(encoding):
    assert found("a.xml", ALPINO.replace("UTF-8", encoding).encode(encoding)) == ()


def test_a_byte_order_mark_and_crlf_are_legal():
    assert found("a.xml", "\ufeff" + TIGER.replace("\n", "\r\n"), notes=True) == ()


def test_columns_count_code_points():
    assert places(found("a.xml", SENT.format("😀é</w><w>x"))) == [("ftb/category", 1, 31)]


@pytest.mark.parametrize(
    ("content", "line"),
    [
        (ALPINO[:300], 6),
        (ALPINO.replace("UTF-8", "UTF-9"), 1),
        (ALPINO.replace("      </node>\n", ""), 11),
        (ALPINO + ALPINO, 16),
        (ALPINO.removesuffix("</alpino_ds>\n"), 14),
    ],
)
def test_malformed_xml_is_one_located_error(content, line):
    assert lines(found("a.xml", content)) == [("xml/malformed", line)]


def test_external_entities_and_dtds_are_not_read(write):
    write("words.txt", "</w>broken<")
    write("broken.dtd", "<!ELEMENT")
    assert (
        found_in(write("a.xml", '<!DOCTYPE SENT SYSTEM "broken.dtd">' + SENT.format("oui"))) == ()
    )
    path = write(
        "a.xml", '<!DOCTYPE SENT [<!ENTITY x SYSTEM "words.txt">]>' + SENT.format("oui&x;")
    )
    assert only(found_in(path)).rule == "xml/external"


def test_entities_are_expanded_up_to_a_limit():
    def nested(levels):
        entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(levels))
        return f'<!DOCTYPE SENT [<!ENTITY e0 "ha">{entities}]>' + SENT.format(f"&e{levels};")

    assert found("a.xml", nested(1)) == ()
    assert only(found("a.xml", nested(9))).rule == "file/limit"


def test_a_phrase_of_references_and_a_word_of_two_tokens_are_valid():
    nodes = """<node id="0" rel="top" cat="top" begin="0" end="2">
      <node id="1" rel="dp" index="1" pos="adv" word="ad hoc" begin="0" end="2"/>
      <node id="2" rel="dp" cat="du" begin="0" end="2">
      <node id="3" rel="dp" index="1" begin="0" end="2"/></node>
    </node>"""
    assert found("a.xml", f"<alpino_ds>{nodes}<sentence>ad hoc</sentence></alpino_ds>") == ()


@pytest.mark.parametrize("word", ["willen", "vangen"])
def test_a_lost_word_is_one_finding(word):
    content = "".join(line for line in ALPINO.splitlines(True) if f'word="{word}"' not in line)
    assert only(found("a.xml", content)).rule == "alpino/positions"


def test_a_reference_has_the_span_of_its_full_node():
    content = ALPINO.replace('index="1" begin="0" end="1"', 'index="1" begin="1" end="2"')
    assert lines(found("a.xml", content)) == [("alpino/span", 8)]


def test_tiger_values_are_checked_against_the_head():
    head = (
        '<edgelabel><value name="HD"/><value name="OA"/><value name="OC"/></edgelabel></annotation>'
    )
    findings = found("a.xml", TIGER.replace('cat="VP"', 'cat="XP"').replace("</annotation>", head))
    assert [each.message.split()[0] for each in findings] == ['"XP"', '"SB"']


def test_a_copied_tiger_sentence_is_one_finding():
    sentence = TIGER[TIGER.index("<s ") : TIGER.index("</body>")]
    assert (
        only(found("a.xml", TIGER.replace(sentence, sentence * 2))).rule
        == "tree/repeated-sentence-id"
    )


@pytest.fixture
def corpus(write):
    index = (FIXTURES / "valid" / "uilen.index").read_text()
    data = gzip.decompress((FIXTURES / "valid" / "uilen.data.dz").read_bytes())

    def check(old, new, name="c.index"):
        write("c.index", index.replace(old, new, 1))
        write("c.data.dz", gzip.compress(data.replace(old.encode(), new.encode(), 1)))
        return [(each.path, each.rule, each.record) for each in found_in(name)]

    return check


@pytest.mark.parametrize("name", ["c.index", "c.data.dz"])
def test_a_finding_in_a_compact_corpus_names_the_entry(corpus, name):
    assert corpus("Wezels willen", "Wezels wilden", name) == [
        ("c.data.dz", "alpino/sentence", "uilen-2.xml")
    ]


def test_an_edited_document_does_not_get_all_later_entries_blamed(corpus):
    assert corpus("<alpino_ds ", "<alpino_ds   ") == [
        ("c.index", "alpinocompact/entry", "uilen-1.xml")
    ]


def test_a_wrong_offset(corpus):
    assert corpus("xml\tA\t", "xml\tB\t") == [("c.index", "alpinocompact/entry", "uilen-1.xml")]


def test_a_word_may_be_decomposed_in_the_sentence_alone():
    content = ALPINO.replace("ideeën vangen<", "ideee\u0308n vangen<")
    assert found("a.xml", content, select=["alpino"]) == ()


@pytest.mark.parametrize(("declared", "actual"), [("UTF-16", "UTF-8"), ("UTF-8", "UTF-16")])
def test_a_declaration_that_cannot_be_true_is_found(declared, actual):
    error = only(found("a.xml", ALPINO.replace("UTF-8", declared).encode(actual)))
    assert error.message == f"the file declares {declared}, but is in {actual}"


def top_node(*begins):
    words = [
        f'<node id="{n}" rel="--" pt="n" word="w{n}" begin="{at}" end="{at + 1}"/>\n'
        for n, at in enumerate(begins, 1)
    ]
    span = f'begin="{min(begins)}" end="{max(begins) + 1}"'
    return f'<node id="0" rel="top" cat="top" {span}>\n{"".join(words)}</node>\n'


def document(*begins, sentence="w1 w2 w3"):
    return f"<alpino_ds>\n{top_node(*begins)}<sentence>{sentence}</sentence>\n</alpino_ds>\n"


@pytest.mark.parametrize(
    ("content", "rule"),
    [
        (top_node(0, 1, 2), "alpino/sentence"),
        ('<?xml version="1.0"?>\n<!-- A hit -->\n' + top_node(0, 1, 2), "alpino/sentence"),
        (document(10, 20, 30), "alpino/positions"),
        (document(10, 15, 20), "alpino/positions"),
        (document(30, 0, 10, sentence="w2 w3 w1"), "alpino/positions"),
    ],
)
def test_a_notation_of_alpino_is_one_note(content, rule):
    note = only(found("a.xml", content, notes=True))
    assert (note.rule, note.severity) == (rule, "note")


@pytest.mark.parametrize(
    ("content", "rule"),
    [
        (top_node(0, 1, 1), "alpino/positions"),
        (top_node(0, 1, 2).replace('<node id="2"', '<nod id="2"'), "xml/unexpected-element"),
        (document(0, 1, 2).partition("\n")[2], "xml/malformed"),
        (document(10, 30), "alpino/sentence"),
        (document(10, 20, 20), "alpino/positions"),
        (document(0, 1, 10), "alpino/positions"),
    ],
)
def test_a_notation_of_alpino_hides_no_fault(content, rule):
    assert only(found("a.xml", content)).rule == rule
