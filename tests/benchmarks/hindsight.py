"""Audit an old state of a corpus, and see what its maintainers changed since. See docs/audit.md.

The corpus is a folder of bracketed trees or of CoNLL-U, in UTF-8.
"""

import argparse
import gc
import re
import tempfile
from bisect import bisect_right
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

from ucslint import Example, lint_paths, rule
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.labels import split_label
from ucslint.model.trees.tree import Tree

SYNTAX = {"label", "fine tag", "parent", "relation"}
# A finding is confirmed by a change in one of these fields of its node. The default is SYNTAX.
FIELDS_OF_RULE = {
    "audit/lemma": {"lemma", "label"},
    "audit/features": {"features", "label", "fine tag"},
    "audit/agreement": {"features", "head's features", "parent", "relation"},
    "audit/enhanced": {"deps", "parent", "relation"},
    "audit/omission": {"id", "range"},
}
# The fields whose change counts as a correction.
CORRECTED = SYNTAX | {"lemma", "features"}


class Node(NamedTuple):
    """`key` finds the node in another state: its sentence's words, and which of them it covers."""

    place: tuple[int, int]
    key: tuple
    fields: dict


def tokens_of(sentence):
    words = hash(tuple(sentence.forms))
    in_ranges = set(map(sentence.words_before, sentence.ranges))
    for token, parent in enumerate(sentence.parents):
        fields = {
            "label": sentence.tags[token],
            "fine tag": sentence.fine_tags[token],
            "lemma": sentence.lemmas[token],
            "features": sentence.features[token],
            "head's features": sentence.features[parent] if parent not in (None, -1) else "",
            "parent": parent,
            "relation": sentence.relations[token].partition(":")[0],
            "deps": sentence.deps[token],
            "range": token in in_ranges,
        }
        yield Node((sentence.id_span(token).line, 1), (words, token), fields)


def nodes_of(tree):
    """Lemmas, empty elements and punctuation marks come and go, so words are paired without."""
    labels = [split_label(label).bare for label in tree.labels]
    words, lemmas, covered = [], {}, defaultdict(list)
    for leaf, node in zip(tree.words, tree.owners, strict=True):
        path = [node, *tree.ancestors(node)]
        if not (leaf.startswith("*") or leaf == "0" or any(map(tree.is_markup, path))):
            form, _, lemmas[node] = leaf.partition("-")
            for each in path:
                covered[each].append(len(words))
            words.append(re.sub(r"\W", "", form).lower())
    sentence, before = hash(tuple(words)), 0
    for node, parent in enumerate(tree.parents):
        before = covered[node][0] if covered[node] else before
        fields = {
            "label": labels[node],
            "parent": labels[parent] if parent >= 0 else "",
            "lemma": lemmas.get(node),
            "id": tree.id is not None,
        }
        yield Node(tree.node_span(node)[:2], (sentence, before, len(covered[node])), fields)
        before += node in lemmas


def read(path):
    """The nodes of a file, in order."""
    nodes = []

    def reader(name, model, convert):
        def keep(sentence):
            nodes.extend(convert(sentence))
            return ()

        return rule(name, on=model, valid=Example("", ""), invalid=Example("", ""))(keep)

    rules = (
        reader("read/trees", Tree, nodes_of),
        reader("read/tokens", DependencySentence, tokens_of),
    )
    lint_paths(path, rules=rules, select=["read"], isolated=True)
    return nodes


def with_suggestions(path, findings):
    """The nodes of a file in which all suggestions have been made."""
    lines = path.read_text(encoding="utf-8").split("\n")
    edits = {e[:2]: e for each in findings if each.suggestion for e in each.suggestion.edits}
    for _, edit in sorted(edits.items(), reverse=True):
        line = lines[edit.line - 1]
        lines[edit.line - 1] = line[: edit.column - 1] + edit.text + line[edit.end_column - 1 :]
    with tempfile.TemporaryDirectory() as folder:
        (copy := Path(folder, path.name)).write_text("\n".join(lines), encoding="utf-8")
        return read(copy)


class Later:
    """The new state. Several nodes may cover the same words, and a sentence may have copies."""

    def __init__(self, folder):
        self._fields = defaultdict(list)
        for node in (node for path in folder.iterdir() for node in read(path)):
            self._fields[node.key].append(node.fields)
        self._sentences = {key[0] for key in self._fields}

    def has_sentence_of(self, node):
        return node.key[0] in self._sentences

    def differs(self, node, names):
        return all(
            any(fields.get(name) != node.fields.get(name) for name in names)
            for fields in self._fields.get(node.key, ())
        )


def measure(old, new):
    """Counts by rule and for "all", and those of the nodes."""
    findings = defaultdict(list)
    for each in lint_paths(old, select=["audit"], isolated=True, max_per_rule=0).diagnostics:
        findings[Path(each.path).name].append(each)
    later, rules, totals = Later(new), defaultdict(Counter), Counter()
    for path in old.iterdir():
        nodes, own, flagged = read(path), findings[path.name], set()
        mended = with_suggestions(path, own) if own else nodes
        for finding in own:
            at = bisect_right(nodes, (finding.line, finding.column), key=lambda node: node.place)
            node, after = nodes[max(at - 1, 0)], mended[max(at - 1, 0)]
            marks = ["findings"]
            if later.has_sentence_of(node):
                marks.append("paired")
                flagged.add(node.place)
                if later.differs(node, FIELDS_OF_RULE.get(finding.rule, SYNTAX)):
                    marks.append("confirmed")
                if finding.suggestion:
                    written = [
                        n for n in CORRECTED | {"deps"} if after.fields.get(n) != node.fields.get(n)
                    ]
                    marks += [
                        "suggested",
                        *["taken"] * (bool(written) and not later.differs(after, written)),
                    ]
            for name in finding.rule, "all":
                rules[name].update(marks)
        for node in filter(later.has_sentence_of, nodes):
            is_corrected = later.differs(node, CORRECTED)
            totals.update(
                nodes=1, corrected=is_corrected, found=is_corrected and node.place in flagged
            )
    return rules, totals


def share(part, whole):
    return f"{part / whole:.1%}" if whole else ""


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    options = parser.parse_args()
    gc.disable()  # there are millions of nodes, and no cycles among them
    rules, totals = measure(options.old, options.new)
    print("| Rule | Findings | Paired | Confirmed | Share | Suggestions taken |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, n in sorted(rules.items(), key=lambda each: (each[0] == "all", each[0])):
        taken = f"{n['taken']} of {n['suggested']}" if n["suggested"] else ""
        cells = (
            n["findings"],
            n["paired"],
            n["confirmed"],
            share(n["confirmed"], n["paired"]),
            taken,
        )
        print(f"| {name} | {' | '.join(map(str, cells))} |")
    nodes, corrected, found = totals["nodes"], totals["corrected"], totals["found"]
    print(
        f"\nOf {nodes:,} paired nodes, {corrected:,} have changed ({share(corrected, nodes)}). "
        f"The audit found {found:,} of those ({share(found, corrected)})."
    )


if __name__ == "__main__":
    main()
