"""Damaged words are found once each, and the spelling of no language is taken for damage."""

# ruff: noqa: RUF001

import unicodedata

import pytest

from tests.running import found, in_blocks, lines, only, places
from ucslint.fixing.suggestions import apply_suggestions

TREE = "(S (NP Owls) (VP hunt))\n"
TABLE = "id→l1→l2→f→f1→f2→N→f.note\n"
OLD_BASELINE = """{"version": 1, "entries": [{"path": "a.mrg", "rule": "word/mojibake", "count": 1,
"text": "(words were encoded twice)", "fingerprint": "38c82ef148a431ca", "extent": 1}]}"""


def trees(*words):
    return TREE * 30 + "".join(f"(S (X {word}))\n" for word in words)


def twice(text, codec="cp1252"):
    return "".join(bytes([byte]).decode(codec, "ignore") or chr(byte) for byte in text.encode())


@pytest.mark.parametrize("codec", ["cp1252", "latin-1"])
@pytest.mark.parametrize(
    "word", ["Möwe", "voilà", "día", "à", "Öl", "don’t", "łódź", "дом", "風", "“", "Ελλάς", "🙂"]
)
def test_a_word_that_was_encoded_twice_is_found_with_its_cure(word, codec):
    finding = only(found("a.mrg", trees(twice(word, codec)), ignore=["discodop"]))
    assert (finding.rule, finding.line, finding.column) == ("word/mojibake", 31, 7)
    assert finding.help == f'write "{word}"'


def test_sound_spelling_passes():
    words = (
        "NÃO IRMÃ» “AMANHÃ” Â «Â» CHÂTEAU ÞAÐ ÞAÐ“ ÞÓ… AÐÞRENGDUR VÝŠE Úžasný váš“ Fuß“ CAFÉ… "
        "É… Å² 3×½ hâlâ… می\u200cروم PDF\u200cها क्\u200dष 👩\u200d💻 שלום\u200f Google\u200e "
        "ภาษา\u200bไทย ភាសា\u200bខ្មែរ 12\u200bปี за\u0301мок"
    )
    assert found("a.mrg", trees(*words.split(" "))) == ()
    assert found("a.tokens", "un café\xa0» .\n", ignore=["discodop"]) == ()


@pytest.mark.parametrize(
    ("word", "rule"),
    [
        ("M\ufffdwe", "replacement-character"),
        ("d\x92", "control-character"),
        ("o\u200bwl", "zero-width"),
        ("\ufeffowl", "zero-width"),
        ("ow\u200dl", "zero-width"),
        ("owl\u200e", "direction-mark"),
        ("ow\x1bl", "control-character"),
        ("owl\x7f", "control-character"),
    ],
)
def test_each_damage_at_any_block_size(word, rule):
    for size in (None, 50):
        report = in_blocks("a.mrg", trees(word, "Möwe").encode(), size)
        assert places(report.diagnostics) == [(f"word/{rule}", 31, 7)]


def test_a_word_that_recurs_is_one_finding_at_its_token():
    text = (
        "# sent_id = 1\n# text = MÃ¶wen!\n"
        "1→MÃ¶wen→MÃ¶we→NOUN→_→_→0→root→_→SpaceAfter=No\n2→!→!→PUNCT→_→_→1→punct→_→_\n\n"
    )
    assert places(found("a.conllu", text, select=["word"])) == [("word/mojibake", 3, 3)]


@pytest.mark.parametrize("count", [12, 500])
def test_damage_throughout_is_one_warning(count):
    data = trees(*(twice(f"Möwe{n:03}") for n in range(count))).encode()
    whole, in_parts = (only(in_blocks("a.mrg", data, size).diagnostics) for size in (None, 900))
    assert (whole.severity, whole.line, whole.message) == ("warning", 31, in_parts.message)


def test_unfold_lists_each_of_many_words_with_its_suggestion(write, cli):
    write("a.mrg", trees(*(twice(f"Möwe{n:03}") for n in range(500))))
    assert "(500 times)" in cli().out
    listed = cli("--unfold", "--output-format", "json").json["diagnostics"]
    titles = [each["suggestion"]["title"] for each in listed]
    assert titles == [f'write "Möwe{n:03}"' for n in range(500)]


def test_the_search_stops_at_a_limit_and_says_so(monkeypatch):
    monkeypatch.setattr("ucslint_rules.word._findings._MOST", 300)
    assert "more than 300 times" in only(found("a.mrg", trees(*[twice("Möwe")] * 301))).message


def test_a_baseline_that_has_no_count_of_the_words_still_excuses_them(write, cli):
    write("a.mrg", trees(*(twice(f"Möwe{n:03}") for n in range(500))))
    write("known.json", OLD_BASELINE)
    assert cli("--baseline", "known.json", "--fail-on", "warning").code == 0


def test_the_rarer_of_two_forms_is_blamed_across_blocks():
    composed = ["Möwe", "Käse", "한글"]
    decomposed = [unicodedata.normalize("NFD", word) for word in composed]
    assert found("a.mrg", trees(*decomposed)) == ()
    for words in ([*composed, decomposed[2]], [*decomposed, composed[0]]):
        report = in_blocks("a.mrg", trees(*words).encode(), 20)
        assert lines(report.diagnostics) == [("word/normalization", 34)]


def test_blanks_at_the_edge_of_fields_and_attributes():
    assert places(found("a.ds", TABLE + "1→a→b→1→1→1→9→ok \n")) == [("word/padded-field", 2, 15)]
    assert found("a.ds", "# a\tb \n" + TABLE + "1→a→b c→1→1→1→9→o k\n") == ()
    xml = '<corpus><body><s id="s1"><graph root="t"><terminals>\n<t id="t" word="a " pos="N"/>'
    xml += "</terminals><nonterminals/></graph></s></body></corpus>\n"
    assert places(found("a.xml", xml, format="tiger", select=["word"])) == [
        ("word/padded-field", 2, 17)
    ]


@pytest.mark.parametrize(
    ("name", "content", "rule"),
    [
        ("a.ds", TABLE + "1→a →b→1→1→1→9→x\n", "ucs/lexeme"),
        ("a.ds", TABLE + "1→a→b→1\u200b→1→1→9→x\n", "ucs/value-type"),
        ("a.tokens", "Möwe ".encode() + b"K\xe4se\n" + "Tür\n".encode(), "file/mixed-encoding"),
        ("a.tokens", "日本語 の 文\n".encode("shift-jis"), "file/encoding"),
    ],
)
def test_nothing_is_said_twice(name, content, rule):
    assert only(found(name, content)).rule == rule


def mended(name, text, **options):
    """The text with all suggestions, which leaves nothing to find."""
    text = text.replace("→", "\t")
    text = apply_suggestions(text, [each.suggestion for each in found(name, text, **options)])
    assert found(name, text, **options) == ()
    return text.replace("\t", "→")


@pytest.mark.parametrize(
    ("word", "meant"),
    [
        ("MÃ¶we", "Möwe"),
        ("d\x92une", "d’une"),
        ("ow\x1bl", "owl"),
        ("o\u200bw\u200bl", "owl"),
        ("\ufeffمی\u200cروم", "می\u200cروم"),
        ("owl\u200e", "owl"),
        ("с\x6fва", "сова"),
        ("\x43ова", "Сова"),
        ("н\x65", "не"),
        ("«\x63\x6fва»", "«сова»"),
        ("h\u043euse", "house"),
        ("hous\u0435", "house"),
        ("λόγ\x6fς", "λόγος"),
        ("\x41θήνα", "Αθήνα"),
        ("τ\x6f", "το"),
        ("\u039fwl", "Owl"),
    ],
)
def test_a_damaged_word_has_its_sound_form_as_a_suggestion(word, meant):
    assert mended("a.mrg", trees(word)) == trees(meant)


@pytest.mark.parametrize("word", ["\u200b", "M\ufffdwe", twice(twice("Möwe")), "приvет", "aÂ\xa0b"])
def test_no_suggestion_is_a_guess_or_leaves_another_fault(word):
    assert only(found("a.mrg", trees(word), select=["word"])).suggestion is None


def test_each_word_is_mended_with_its_lemma_and_its_place_in_the_text():
    sentence = (
        "# sent_id = 1\n# text = {0}wen f{1}r\n"
        "1→{0}wen→{0}we→NOUN→_→_→0→root→_→_\n2→f{1}r→f{1}r→ADP→_→_→1→case→_→_\n\n"
    ).format
    text = sentence("MÃ¶", "Ã¼").replace("→", "\t")
    first, _ = found("a.conllu", text)
    assert first.suggestion.title == 'write "Möwen" in 3 places'
    assert apply_suggestions(text, [first.suggestion]) == sentence("Mö", "Ã¼").replace("→", "\t")
    assert mended("a.conllu", text) == sentence("Mö", "ü")


def test_a_lemma_is_not_taken_for_a_word_in_the_text_of_another_sentence():
    sentence = "# sent_id = {0}\n# text = {1}\n1→{1}→{2}→NOUN→_→_→0→root→_→_\n\n".format
    other = sentence(2, "MÃ¶we", "MÃ¶we")
    text = (sentence(1, "MÃ¶wen", "MÃ¶we") + other).replace("→", "\t")
    first, _ = found("a.conllu", text)
    expected = sentence(1, "Möwen", "Möwe") + other
    assert apply_suggestions(text, [first.suggestion]) == expected.replace("→", "\t")


def test_scripts_that_are_mixed_on_purpose_pass():
    words = (
        "SMSка SMSа PCшник iPhoneом Googleа XXвек MP3плеер IT-компания β-каротин TNFα NFκB ΔT Aβ "
        "μM hν γδT θin aβo ʃχa дæуæн кӏант хIун qазах аwа 10х20 vъlkъ CD-ROMы πr"
    )
    assert found("a.mrg", trees(*words.split())) == ()


def test_the_rarer_of_oxia_and_tonos_is_blamed_by_its_name():
    tonos, oxia = "\u03cc", "\u1f79"
    for usual, odd, named in (tonos, oxia, "oxia (U+1F79)"), (oxia, tonos, "tonos (U+03CC)"):
        words = [f"λ{usual}γος", f"ν{usual}μος", f"π{usual}λις"]
        text = trees(*words, f"λ{odd}γος")
        finding = only(found("a.mrg", text))
        assert (finding.line, f"has the {named} here" in finding.message) == (34, True)
        assert mended("a.mrg", text) == trees(*words, words[0])
