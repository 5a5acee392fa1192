"""One slip in a dependency file is one finding, at its line, whatever the size of the blocks."""

from random import Random

import pytest

from tests.generate import treebanks
from tests.running import found, in_blocks, only


def split(rng, lines, at):
    cut = rng.randrange(1, len(lines[at]))
    return [*lines[:at], lines[at][:cut], lines[at][cut:], *lines[at + 1 :]]


def join(rng, lines, at):
    return [*lines[:at], lines[at] + lines[at + 1], *lines[at + 2 :]]


def double(rng, lines, at):
    return lines[: at + 1] + lines[at:]


def cut(rng, lines, at):
    return [*lines[:at], lines[at][: rng.randrange(1, len(lines[at]) - 1)]]


def delete(rng, lines, at):
    return lines[:at] + lines[at + 1 :]


@pytest.mark.parametrize("slip", [split, join, double, cut, delete])
@pytest.mark.parametrize("kind", ["conll", "conllu", "mst"])
def test_one_slip_is_one_finding_at_its_line(kind, slip):
    for seed in range(6):
        rng = Random(seed)
        lines = [line for part in treebanks.sentences(rng, kind, 4) for line in part]
        # The loss of a last token or of an empty node may leave a valid sentence.
        places = [at for at, line in enumerate(lines[:-1]) if line and lines[at + 1]]
        if slip is delete:
            places = [at for at in places if not lines[at].startswith("2.1")]
        at = rng.choice(places[len(places) // 4 :])
        data = ("\n".join(slip(rng, lines, at)) + "\n").encode()
        whole, in_parts = (
            in_blocks("a", data, size, format=kind, extend_select=("ud",) * (kind == "conllu"))
            for size in (None, 64)
        )
        assert whole.diagnostics == in_parts.diagnostics
        said = [each.line - at for each in whole.diagnostics]
        assert said in ([1], [2]), (seed, at, data.decode(), whole.diagnostics)


SENTENCE = "1\tOwls\towl\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\thunt\thunt\tVERB\t_\t_\t0\troot\t_\t_\n"


@pytest.mark.parametrize("name", ["a.conllu", "a.conllx"])
@pytest.mark.parametrize(
    "form_and_lemma", ["\n\t_", "\n\t\n", "\n\n\t\n\n", " \n \t \n ", "a\nb\ta\nb"]
)
def test_a_line_break_as_a_form_is_one_finding(name, form_and_lemma):
    rows = f"3\t{form_and_lemma}\tX\t_\t_\t2\tdep\t_\t_\n4\t.\t.\tPUNCT\t_\t_\t2\tpunct\t_\t_\n"
    data = f"{SENTENCE}\n" * 3 + f"{SENTENCE}{rows}\n{SENTENCE}\n"
    assert [each.line for each in found(name, data)] == [12]
    assert in_blocks(name, data.encode(), 16) == in_blocks(name, data.encode(), 1 << 20)


def test_a_text_above_the_sentences_is_one_finding():
    error = only(found("a.conllu", "You may copy this.\n" * 30 + f"\n{SENTENCE}\n"))
    assert (error.line, error.message[:21]) == (1, "30 lines from here on")
