"""Requests made at random, held to a matcher that tries every assignment of their nodes.

A clause is made as its text together with its meaning, so the matcher shares no code with ours.
"""

import random
import re
from itertools import product
from typing import NamedTuple

import pytest

from ucslint.formats.columns import columns_of
from ucslint.patterns.grew import search
from ucslint.patterns.grew.examples import sentences_in
from ucslint.patterns.query import query_of

LABELS = ["nsubj", "nsubj:pass", "obj", "obl:arg"]
VALUES = {
    "upos": ["NOUN", "VERB"],
    "Case": ["Nom", "Acc"],
    "form": ["a", "ab"],
    "Gloss": ["x", "y"],
}
ARROWS = {
    "->": lambda label: label[0] != "E",
    "-[nsubj|root]->": lambda label: label in ("nsubj", "root"),
    "-[^obj|root]->": lambda label: label[0] != "E" and label not in ("obj", "root"),
    "-[1=nsubj]->": lambda label: label.startswith("nsubj"),
    "-[2=*]->": lambda label: label[0] != "E" and ":" in label,
    "-[1<>obj, !2]->": lambda label: label in ("nsubj", "root"),
    '-[re"ob.*"]->': lambda label: label.startswith("ob"),
    "-[E:obj|obj]->": lambda label: label in ("E:obj", "obj"),
}


class Graph(NamedTuple):
    """`nodes` are their features, with the anchor first. An edge is (source, label, target)."""

    nodes: list[dict[str, str]]
    edges: list[tuple[int, str, int]]
    text: str


def some_graph(rng):
    """Any token may be the head of any, so there are cycles, and tokens without a head."""
    size = rng.randint(1, 5)
    nodes, edges, lines = [{"form": "__0__"}], [], []
    for id in range(1, size + 1):
        node = {k: rng.choice(v) for k, v in VALUES.items() if k == "form" or rng.random() < 0.7}
        head = rng.choice(["_", *range(size + 1), *range(size + 1)])
        label, enhanced = rng.choice(LABELS) if head else "root", rng.randint(0, size)
        edges += [(head, label, id)] * (head != "_") + [(enhanced, "E:obj", id)]
        case, gloss = (f"{k}={node[k]}" if k in node else "_" for k in ("Case", "Gloss"))
        fields = id, node["form"], "_", node.get("upos", "_"), "_", case, head, label
        lines.append("\t".join(map(str, (*fields, f"{enhanced}:obj", gloss))) + "\n")
        nodes.append(node)
    return Graph(nodes, edges, "".join(lines) + "\n")


def some_feature_test(rng):
    name = rng.choice(list(VALUES))
    value, (one, other) = rng.choice(VALUES[name]), VALUES[name]
    return rng.choice(
        [
            (f"{name}={value}", lambda node: node.get(name) == value),
            (f'{name}="{one}"|{other}', lambda node: node.get(name) in (one, other)),
            (f"{name}<>{value}", lambda node: node.get(name, value) != value),
            (f"!{name}", lambda node: name not in node),
            (name, lambda node: name in node),
            (
                f'{name}=re"{value[0]}.?"',
                lambda node: re.fullmatch(f"{value[0]}.?", node.get(name, "")),
            ),
            (f"{name}=/{value.lower()}/i", lambda node: node.get(name) == value),
        ]
    )


def some_node(rng, name):
    options = [
        [some_feature_test(rng) for _ in range(rng.choice([0, 0, 1, 1, 2]))]
        for _ in range(rng.choice([1, 1, 1, 2]))
    ]
    text = "|".join(f"[{', '.join(text for text, _ in tests)}]" for tests in options)
    return f"{name} {text}", lambda g, at: any(
        all(holds(g.nodes[at[name]]) for _, holds in tests) for tests in options
    )


def dominates(graph, above, below):
    reached = {above}
    for _ in graph.nodes:
        reached |= {t for s, label, t in graph.edges if s in reached and label[0] != "E"}
    return below in reached


def some_clause(rng, names):
    a, b = rng.sample(names, 2) if len(names) > 1 and rng.random() < 0.95 else names[:1] * 2
    arrow, fits = rng.choice(list(ARROWS.items()))

    def ends(g):
        return [(source, target) for source, label, target in g.edges if fits(label)]

    def cases(g, at):
        return len({g.nodes[at[a]].get("Case", 0), g.nodes[at[b]].get("Case", 0), 0})

    def have_case(g, at):
        return "Case" in g.nodes[at[a]] and "Case" in g.nodes[at[b]]

    edge = f"{a} {arrow} {b}", lambda g, at: (at[a], at[b]) in ends(g)
    return rng.choice(
        [
            *[edge] * 8,
            (f"{a} {arrow} *", lambda g, at: any(source == at[a] for source, _ in ends(g))),
            (f"* {arrow} {a}", lambda g, at: any(target == at[a] for _, target in ends(g))),
            (f"{a} ->> {b}", lambda g, at: dominates(g, at[a], at[b])),
            (f"{a} < {b}", lambda g, at: at[a] + 1 == at[b]),
            (f"{a} > {b}", lambda g, at: at[a] - 1 == at[b]),
            (f"{a} << {b}", lambda g, at: at[a] < at[b]),
            (f"{a}.__id__ > {b}.__id__", lambda g, at: at[a] > at[b]),
            (f"length({a},{b}) >= 2", lambda g, at: abs(at[a] - at[b]) >= 2),
            (f"delta({a},{b}) = -1", lambda g, at: at[b] - at[a] == -1),
            (f"{a}.Case = {b}.Case", lambda g, at: have_case(g, at) and cases(g, at) == 2),
            (f"{a}.Case <> {b}.Case", lambda g, at: cases(g, at) == 3),
        ]
    )


def some_item(rng, own, known):
    clauses = [some_node(rng, name) for name in own]
    clauses += [some_clause(rng, known + own) for _ in range(rng.randint(not own, 2))]
    return own, clauses


def extensions(graph, at, item):
    own, clauses = item
    for positions in product(range(len(graph.nodes)), repeat=len(own)):
        longer = at | dict(zip(own, positions, strict=True))
        distinct = [position for name, position in longer.items() if not name.endswith("$")]
        if len(set(distinct)) == len(distinct) and all(test(graph, longer) for _, test in clauses):
            yield longer


@pytest.mark.parametrize("rows_per_piece", [100_000, 40])
def test_the_matches_are_those_of_trying_everything(monkeypatch, rows_per_piece):
    monkeypatch.setattr(search, "_ROWS_PER_PIECE", rows_per_piece)
    rng = random.Random(rows_per_piece)
    graphs = [some_graph(rng) for _ in range(12)]
    text = "".join(graph.text for graph in graphs)
    sentences = list(sentences_in(text))
    block, matching = columns_of([("a", each) for each in sentences]), 0
    for _ in range(120):
        names = ["X", "Y", rng.choice(["Z", "Z$"])][: rng.randint(1, 3)]
        pattern = some_item(rng, names, [])
        filters = [
            (
                rng.choice(["with", "without"]),
                some_item(rng, rng.choice([[], ["U"], ["U$", "V"]]), names),
            )
            for _ in range(rng.choice([0, 1, 1, 2]))
        ]
        request = " ".join(
            f"{keyword} {{ {'; '.join(clause for clause, _ in clauses)} }}"
            for keyword, (_, clauses) in [("pattern", pattern), *filters]
        )
        expected = sorted(
            {
                (sentence.span.line + max(at["X"] - 1, 0), 3 if at["X"] else 1)
                for graph, sentence in zip(graphs, sentences, strict=True)
                for at in extensions(graph, {}, pattern)
                if all(any(extensions(graph, at, item)) == (key == "with") for key, item in filters)
            }
        )
        query = query_of(request)
        matches = query.findings(block, "project/a", "", "")
        in_block = [matches.describe(index) for index in range(len(matches.sentences))]
        alone = [each for sentence in query.in_example(text) for each in sentence.findings]
        assert [each.span[:2] for each in in_block] == expected, request
        assert [(it.span, it.related) for it in alone] == [
            (it.span, it.related) for it in in_block
        ], request
        matching += bool(expected)
    assert matching > 50
