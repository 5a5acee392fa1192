"""Valid inputs with Zipf-distributed words: `python inputs.py PATH` writes the one so named."""

import gzip
import random
import shutil
import sys
from functools import cache
from itertools import accumulate
from pathlib import Path

import numpy as np
import polars as pl

CATEGORIES = ["S", "NP", "VP", "PP", "AP", "ADVP", "SBAR", "CNP"]
TAGS = ["NN", "DT", "IN", "JJ", "VBZ", "NNS", "RB", "PRP", "CC", "VBD", "NNP", "TO"]
TREEBANK_BYTES = 50_000_000


@cache
def vocabulary(size):
    rng = random.Random(size)
    letters = "eeeaaiioonnrrssttlldcumhgpbfywkvü"
    words = {}
    while len(words) < size:
        words[
            "".join(rng.choices(letters, k=min(2 + len(str(len(words))), 6) + rng.randrange(3)))
        ] = 0
    return list(words)


def zipf(rng, size, count):
    weights = np.cumsum(1 / np.arange(1, size + 1))
    return np.searchsorted(weights, rng.random(count) * weights[-1])


def data_set(path, rows):
    """The core variables, one score and its rank, from a sample of pair tokens."""
    rng = np.random.default_rng(rows)
    size = min(rows // 5, 500_000) + 20
    tokens = pl.DataFrame({name: zipf(rng, size, 2 * rows + 50) for name in ("l1", "l2")})
    f, f1, f2, n = (pl.col(name).cast(pl.Float64) for name in ("f", "f1", "f2", "N"))
    cells = [
        (f, f1 * f2),
        (f1 - f, f1 * (n - f2)),
        (f2 - f, (n - f1) * f2),
        (n - f1 - f2 + f, (n - f1) * (n - f2)),
    ]
    g = 2 * sum(pl.when(o > 0).then(o * (o * n / e).log()).otherwise(0) for o, e in cells)
    score = pl.when(f * n >= f1 * f2).then(g).otherwise(-g).round_sig_figs(15)
    words = pl.Series(vocabulary(size))
    table = (
        tokens.group_by("l1", "l2", maintain_order=True)
        .len("f")
        .with_columns(f1=pl.sum("f").over("l1"), f2=pl.sum("f").over("l2"), N=pl.sum("f"))
        .head(rows)
        .with_columns(
            pl.lit(words).gather("l1").alias("l1"), pl.lit(words).gather("l2").alias("l2")
        )
        .with_columns(score.alias("am.log.likelihood"))
        .with_columns(
            pl.col("am.log.likelihood").rank("min", descending=True).alias("r.log.likelihood")
        )
        .with_row_index("id", 1)
    )
    assert table.height == rows
    with path.open("wb") as file:
        file.write(f"##:: size = {rows}\n".encode())
        table.write_csv(file, separator="\t", quote_style="never")


def sentences(discontinuous):
    """Endless trees as (label, children), with (tag, position, word) for a preterminal."""
    rng = random.Random(1)
    words = vocabulary(50_000)
    weights = list(accumulate(1 / rank for rank in range(1, len(words) + 1)))
    while True:
        length = rng.randint(4, 40)
        positions = list(range(length))
        if discontinuous and rng.random() < 0.3:
            positions.insert(rng.randrange(length), positions.pop(rng.randrange(length)))
        chosen = rng.choices(words, cum_weights=weights, k=length)
        nodes = [
            (rng.choice(TAGS), position, word)
            for position, word in zip(positions, chosen, strict=True)
        ]
        while len(nodes) > 2:
            start = rng.randrange(len(nodes) - 1)
            end = start + rng.choice((1, 2, 2, 2, 3, 4))
            nodes[start:end] = [(rng.choice(CATEGORIES), nodes[start:end])]
        yield "ROOT", nodes


def bracketed(node, indexed):
    if len(node) == 3:
        return f"({node[0]} {node[1]}={node[2]})" if indexed else f"({node[0]} {node[2]})"
    return f"({node[0]} {' '.join(bracketed(child, indexed) for child in node[1])})"


def exported(tree, number):
    words, phrases = [], []

    def visit(node):
        if len(node) == 3:
            words.append((node[1], row := [node[2], node[2], node[0], "Nom.Sg.Fem", "NK", "0"]))
            return row
        rows = [visit(child) for child in node[1]]
        phrases.append(row := [f"#{500 + len(phrases)}", "--", node[0], "--", "MO", "0"])
        for child in rows:
            child[-1] = row[0][1:]
        return row

    for child in tree[1]:
        visit(child)
    rows = [row for _, row in sorted(words)] + phrases
    return "\n".join([f"#BOS {number}", *map("\t".join, rows), f"#EOS {number}"])


def in_tiger(tree, number, marks=""):
    """The punctuation `marks` come after the words, and no edge leads to them."""
    words, phrases = [], []

    def visit(node):
        if len(node) == 3:
            id = f"s{number}_{node[1] + 1}"
            facts = f'word="{node[2]}" lemma="{node[2]}" pos="{node[0]}" morph="Nom.Sg.Fem"'
            words.append((node[1], f'      <t id="{id}" {facts} />'))
            return id
        edges = "".join(f'        <edge label="NK" idref="{visit(c)}" />\n' for c in node[1])
        id = f"s{number}_{500 + len(phrases)}"
        phrases.append(f'      <nt id="{id}" cat="{node[0]}">\n{edges}      </nt>')
        return id

    top = [f'<s id="s{number}">', f'  <graph root="{visit(tree)}">', "    <terminals>"]
    for position, mark in enumerate(marks, len(words)):
        facts = f'word="{mark}" lemma="--" pos="${mark}" morph="--"'
        words.append((position, f'      <t id="s{number}_{position + 1}" {facts} />'))
    middle = ["    </terminals>", "    <nonterminals>"]
    end = ["    </nonterminals>", "  </graph>", "</s>"]
    return "\n".join([*top, *(line for _, line in sorted(words)), *middle, *phrases, *end])


def tiger(path, size=TREEBANK_BYTES, marks=""):
    with path.open("wb") as file:
        file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n<corpus id="c">\n<body>\n')
        for number, tree in enumerate(sentences(True), 1):
            file.write(in_tiger(tree, number, marks).encode() + b"\n")
            if file.tell() >= size:
                break
        file.write(b"</body>\n</corpus>\n")


def treebank(path, size):
    with path.open("wb") as file:
        for number, tree in enumerate(sentences(".mrg" not in path.name), 1):
            text = (
                exported(tree, number)
                if ".export" in path.name
                else bracketed(tree, ".dbr" in path.name)
            )
            file.write(text.encode() + b"\n")
            if file.tell() >= size:
                return


def grammar(path, count):
    """As Double-DOP makes them: each fragment is a chain of helper rules over tagged words."""
    rng = random.Random(2)
    words = vocabulary(count // 10)
    lexical = [f"{TAGS[index % len(TAGS)]}@{word}" for index, word in enumerate(words)]
    picks = iter(zipf(np.random.default_rng(2), len(words), 2 * count).tolist())

    def symbol():
        return rng.choice(CATEGORIES + TAGS) if rng.random() < 0.6 else lexical[next(picks)]

    starts = [f"ROOT\t{label}\t0\t1" for label in CATEGORIES] + ["S\tVP_2\tNP\t010\t1"]
    starts += [f"{label}\tNN\t0\t1" for label in CATEGORIES]
    helpers = []
    while len(starts) + len(helpers) < count:
        label = rng.choice([*CATEGORIES, "VP_2"])
        below, function = f"{label}}}<{len(helpers)}>", "0,1" if label == "VP_2" else "01"
        starts.append(f"{label}\t{below}\t{symbol()}\t{function}\t{rng.randint(1, 40)}")
        while rng.random() < 0.55:
            above, below = below, f"{label}}}<{len(helpers) + 1}>"
            helpers.append(f"{above}\t{below}\t{symbol()}\t01\t1")
        helpers.append(f"{below}\t{symbol()}\t0\t1")
    path.write_text("\n".join(sorted(starts) + sorted(helpers)) + "\n", encoding="utf-8")
    entries = (
        f"{word}\t{tag.partition('@')[0]} {rng.randint(1, 99)}\t{tag} 1\n"
        for word, tag in sorted(zip(words, lexical, strict=True))
    )
    path.with_suffix(".lex").write_text("".join(entries), encoding="utf-8")


def one_sentence(path):
    """As many words as the name says, in phrases of five, and each with the tag X."""
    words = range(1, int(path.stem.removesuffix("-words")) + 1)
    if path.suffix == ".mrg":
        phrases = (
            " ".join(f"(X w{n})" for n in words[at : at + 5]) for at in range(len(words))[::5]
        )
        path.write_text(f"(S {' '.join(f'(NP {each})' for each in phrases)})\n")
    else:
        heads = (n - (n - 1) % 5 if n % 5 != 1 else min(n - 1, 1) for n in words)
        rows = (
            f"{n}\tw{n}\tw\tX\t_\t_\t{head}\t{'dep' if head else 'root'}\t_\t_\n"
            for n, head in zip(words, heads, strict=True)
        )
        path.write_text("".join(rows) + "\n")


def gzipped(path):
    with made(path.with_suffix("")).open("rb") as plain, gzip.open(path, "wb", 6) as packed:
        shutil.copyfileobj(plain, packed)


MAKERS = {
    "small.ds": lambda path: data_set(path, 200),
    "1M.ds": lambda path: data_set(path, 1_000_000),
    "1M.ds.gz": gzipped,
    "10M.ds": lambda path: data_set(path, 10_000_000),
    "small.mrg": lambda path: treebank(path, 20_000),
    "50MB.mrg": lambda path: treebank(path, TREEBANK_BYTES),
    "50MB.dbr": lambda path: treebank(path, TREEBANK_BYTES),
    "50MB.export": lambda path: treebank(path, TREEBANK_BYTES),
    "50MB.tiger": tiger,
    "40MB-punctuation.tiger": lambda path: tiger(path, 40_000_000, ",,."),
    "1M.rules": lambda path: grammar(path, 1_000_000),
    **{f"{n}-words.{suffix}": one_sentence for n in (200, 2000) for suffix in ("mrg", "conllu")},
}


def made(path):
    if not path.exists():
        try:
            MAKERS[path.name](path)
        except BaseException:
            path.unlink(missing_ok=True)
            raise
    return path


if __name__ == "__main__":
    made(Path(sys.argv[1]))
