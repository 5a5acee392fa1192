"""What differs between two annotations of a sentence."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from itertools import product
from typing import NamedTuple

from ucslint.engine.agreement.alignment import differences
from ucslint.engine.change.annotation import LISTS, Annotation, Fields
from ucslint.engine.change.records import Record
from ucslint.model.change import BothStates, Difference, Differences
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.trees.tree import Tree
from ucslint.wording import quote, visible

# Their values are labels, of which a corpus has few. Other values are counted by their field.
_LABELS = ("tag", "fine tag", "category", "function", "relation", "features")
# Phrases that only overlap are matched if there are fewer pairs of them than this.
_MOST_TRIED = 100_000
_CONTEXT = 10


class _Found(NamedTuple):
    """A difference at a node or token of each state. None stands for the whole sentence."""

    kind: str
    message: str
    old: int | None = None
    new: int | None = None
    field: str = "word"


def differences_of(
    both: Iterable[tuple[Record, Record]], regrouped: Container[Record]
) -> Differences:
    """Those of some earlier and present sentences. The `regrouped` ones were split or joined."""
    found: list[tuple[int, _Found, Annotation, Annotation]] = []
    agreeing, compared = Counter[str](), Counter[str]()
    for earlier, present in both:
        old, new = earlier.annotation, present.annotation
        if present in regrouped:
            kind = "sentence split or joined"
            own = [_Found(kind, f"this sentence was split or joined: it was {quote(old.text)}")]
        else:
            own = list(_Pair(old, new, agreeing, compared).differences())
        found += ((new.place(each.new, each.field).span.line, each, old, new) for each in own)
    found.sort(key=lambda each: each[0])

    def describe(index: int, _: str) -> Difference:
        each, old, new = found[index][1:]
        places = BothStates(new.place(each.new, each.field), old.place(each.old, each.field))
        return Difference(each.message, places)

    return Differences(
        lines=[each[0] for each in found],
        describe=describe,
        totals=Counter(each[1].kind for each in found),
        agreement={name: (agreeing[name], count) for name, count in compared.items() if count},
    )


class _Pair:
    """`_words` maps the earlier words to the present ones, and `_nodes` the nodes or tokens."""

    def __init__(
        self, old: Annotation, new: Annotation, agreeing: Counter[str], compared: Counter[str]
    ) -> None:
        self._old, self._new = old, new
        self._agreeing, self._compared = agreeing, compared
        self._words = _aligned(old.words, new.words)
        self._nodes: dict[int, int] = {}
        # The phrases that are gone or new with all that is under them, which is not listed too.
        self._gone: set[int] = set()
        self._added: set[int] = set()

    def differences(self) -> Iterator[_Found]:
        old, new = self._old.sentence, self._new.sentence
        if isinstance(old, Tree) and isinstance(new, Tree):
            yield from self._of_phrases(old, new)
        else:
            owners = self._old.owners, self._new.owners
            self._nodes = {owners[0][a]: owners[1][b] for a, b in self._words.items()}
        yield from self._of_words()
        if isinstance(old, DependencySentence) and isinstance(new, DependencySentence):
            yield from self._of_heads(old, new)
        is_same_kind = isinstance(old, Tree) == isinstance(new, Tree)
        for before, now in self._nodes.items():
            yield from self._of_fields(before, now, None if is_same_kind else ("tag", "lemma"))
        if old.format == new.format:
            yield from self._of_extras()

    def _of_words(self) -> Iterator[_Found]:
        old, new = self._old, self._new
        for index, word in enumerate(old.words):
            owner, same = old.owners[index], self._words.get(index)
            if _is_within(old, owner, self._gone):
                continue
            if (noun := _noun(old, owner)) and same is None:
                yield _Found(f"{noun} removed", f"the {noun} {quote(word)} is gone", owner)
            elif noun == "word" and same is not None and new.words[same] != word:
                message = f"the word {quote(word)} became {quote(new.words[same])}"
                yield _Found("word changed", message, owner, new.owners[same])
        for index in sorted(set(range(len(new.words))) - set(self._words.values())):
            noun = _noun(new, new.owners[index])
            if noun and not _is_within(new, new.owners[index], self._added):
                message = f"the {noun} {quote(new.words[index])} is new"
                yield _Found(f"{noun} added", message, None, new.owners[index])

    def _of_heads(self, old: DependencySentence, new: DependencySentence) -> Iterator[_Found]:
        for before, now in self._nodes.items():
            was, head = old.parents[before], new.parents[now]
            is_same = head == (was if was is None or was < 0 else self._nodes.get(was, "gone"))
            if was is not None or head is not None:
                self._count("heads", is_same)
            if not is_same:
                way = f"from {_head_name(old, was)} to {_head_name(new, head)}"
                message = f"{quote(new.forms[now])} moved {way}"
                yield _Found("head changed", message, before, now, "head")

    def _of_phrases(self, old: Tree, new: Tree) -> Iterator[_Found]:
        earlier = _yields(self._old, self._words)
        present = _yields(self._new, {index: index for index in self._words.values()})
        words = ((self._old.owners[a], self._new.owners[b]) for a, b in self._words.items())
        self._nodes = {a: b for a, b in words if a not in earlier and b not in present}
        brackets = [
            Counter(
                (tree.category(node), mask) for node, mask in phrases.items() if tree.labels[node]
            )
            for tree, phrases in ((old, earlier), (new, present))
        ]
        self._agreeing["phrases"] += 2 * (brackets[0] & brackets[1]).total()
        self._compared["phrases"] += brackets[0].total() + brackets[1].total()
        self._nodes |= _matched_phrases(old, new, earlier, present)
        kept = set(self._nodes.values())
        gone = [each for each in earlier if each not in self._nodes and old.labels[each]]
        added = [each for each in present if each not in kept and new.labels[each]]
        self._gone = {each for each in gone if not earlier[each]}
        self._added = {each for each in added if not present[each]}
        for node in (each for each in gone if old.parents[each] not in self._gone):
            around = self._nodes.get(_nearest(old, node, self._nodes))
            message = f"{self._name(self._old, node)} is gone"
            yield _Found(f"{visible(old.category(node))} removed", message, node, around)
        origins = {now: before for before, now in self._nodes.items()}
        for node in (each for each in added if new.parents[each] not in self._added):
            around = origins.get(_nearest(new, node, kept))
            message = f"{self._name(self._new, node)} is new"
            yield _Found(f"{visible(new.category(node))} added", message, around, node)
        for before, now in self._nodes.items():
            was, parent = _nearest(old, before, self._nodes), _nearest(new, now, kept)
            if self._nodes.get(was, -1) != parent and _noun(self._new, now):
                label = visible(new.category(now))
                source, goal = _parent_name(old, before), _parent_name(new, now)
                way = f"from {source} to {goal.replace('the', 'another', source == goal)}"
                yield _Found(f"{label} moved {way}", f"this {label} moved {way}", before, now)

    def _of_fields(self, before: int, now: int, only: Container[str] | None) -> Iterator[_Found]:
        old, new = self._comparable(self._old, before), self._comparable(self._new, now)
        tags = old.get("tag"), new.get("tag")
        basic = [
            f"{self._present_id(side, side.fields[at].get('head', ''))}:{fields.get('relation')}"
            for side, at, fields in ((self._old, before, old), (self._new, now, new))
        ]
        for name in dict.fromkeys((*old, *new)):
            was, value = old.get(name, ""), new.get(name, "")
            if only is not None and not (name in only and was and value):
                continue
            if name in ("pos value", "pt value") and (was, value) == tags:
                continue  # Alpino's attribute is listed as the tag
            if name in ("tag", "fine tag", "lemma", "relation", "function"):
                self._count(f"{name}s", was == value)
            if name in LISTS:
                parts = was.split("|"), value.split("|")
                lost, gained = ([p for p in a if p not in b] for a, b in (parts, parts[::-1]))
                if name == "enhanced edges" and basic[0] in lost and basic[1] in gained:
                    lost.remove(basic[0])  # it only follows the change of the basic edge
                    gained.remove(basic[1])
                was, value = "|".join(lost), "|".join(gained)
            if was != value:
                subject = self._name(self._new, now)
                yield _Found(*_wording(name, was, value, subject), before, now, name)

    def _of_extras(self) -> Iterator[_Found]:
        for name, before in self._old.extras.items():
            now = self._new.extras.get(name, [])
            was, value = (
                "; ".join(e for e in a if e not in b) for a, b in ((before, now), (now, before))
            )
            if was != value:
                yield _Found(*_wording(name, was, value, "this sentence"))

    def _comparable(self, annotation: Annotation, index: int) -> Fields:
        """The fields without the head, and with the enhanced heads numbered as they are now."""
        fields = dict(annotation.fields[index])
        fields.pop("head", None)
        if edges := fields.get("enhanced edges"):
            parts = (edge.partition(":") for edge in edges.split("|"))
            named = [f"{self._present_id(annotation, head)}:{label}" for head, _, label in parts]
            fields["enhanced edges"] = "|".join(named)
        return fields

    def _present_id(self, annotation: Annotation, head: str) -> str:
        if annotation is self._new or not (head.isascii() and head.isdigit() and len(head) < 10):
            return head
        return str(self._nodes.get(int(head) - 1, int(head) - 1) + 1)

    def _name(self, annotation: Annotation, node: int) -> str:
        sentence = annotation.sentence
        if not isinstance(sentence, Tree):
            return quote(annotation.words[node])
        words = " ".join(annotation.first_words[node])
        if "category" not in annotation.fields[node]:
            return quote(words)
        return f"the {visible(sentence.category(node))} {quote(words)}"

    def _count(self, layer: str, is_same: bool) -> None:
        self._agreeing[layer] += is_same
        self._compared[layer] += 1


def _wording(field: str, was: str, value: str, subject: str) -> tuple[str, str]:
    """The kind and the message of a value that differs."""
    is_label = field in _LABELS
    # A quote is cut short, so that of a long comment starts near the word that differs.
    same = next((n for n, each in enumerate(was) if value[n : n + 1] != each), len(was))
    start = was.rfind(" ", 0, max(same - _CONTEXT, 0))
    if start > _CONTEXT:
        was, value = f"...{was[start:]}", f"...{value[start:]}"
    old, new = map(visible if is_label else quote, (was, value))
    noun = field.removesuffix("s").replace("MISC", "MISC value") if field in LISTS else field
    if was and value:
        kind = f"{old} became {new}" if is_label else f"{noun} changed"
        return kind, f"the {noun} of {subject}: {old} became {new}"
    verb, shown = ("removed", old) if was else ("added", new)
    kind = f"{noun} {shown} {verb}" if is_label else f"{noun} {verb}"
    return kind, f"{subject} has {'lost' if was else 'gained'} the {noun} {shown}"


def _noun(annotation: Annotation, node: int) -> str:
    """What a leaf is. An id or a lemma is none of these, since it is compared as a field."""
    fields = annotation.fields[node]
    if "trace" in fields or "comment" in fields:
        return "trace" if "trace" in fields else "comment"
    sentence = annotation.sentence
    is_field = isinstance(sentence, Tree) and sentence.labels[node].lower() in ("id", "lemma")
    return "" if is_field and not fields else "word"


def _is_within(annotation: Annotation, node: int, phrases: set[int]) -> bool:
    """Whether a word's node is one of some phrases, or a child of one."""
    tree = annotation.sentence
    return isinstance(tree, Tree) and (node in phrases or tree.parents[node] in phrases)


def _aligned(old: list[str], new: list[str]) -> dict[int, int]:
    """Equal words are the same word, and so are as many others in the same place."""
    aligned: dict[int, int] = {}
    before = now = 0
    for present, earlier in differences(new, old) if old != new else ():
        if len(present) != len(earlier):
            aligned |= dict(enumerate(range(now, present.start), before))
            before, now = earlier.stop, present.stop
    return aligned | dict(enumerate(range(now, len(new)), before))


def _yields(annotation: Annotation, words: dict[int, int]) -> dict[int, int]:
    """For each phrase, a bit for each word under it that both states have."""
    tree = annotation.sentence
    assert isinstance(tree, Tree)
    is_word = set(annotation.owners).__contains__
    phrases = (n for n, own in enumerate(annotation.fields) if "category" in own or not is_word(n))
    masks = [0] * len(tree.labels)
    for index, same in words.items():
        masks[annotation.owners[index]] |= 1 << same
    downwards = [node for root in tree.roots() for node in tree.descendants(root)]
    for node in reversed(downwards):
        masks[tree.parents[node]] |= masks[node]
    for node in set(annotation.owners).difference(downwards):  # it hangs from a cycle
        for above in tree.ancestors(node):
            masks[above] |= masks[node]
    return {node: masks[node] for node in phrases}


def _matched_phrases(
    old: Tree, new: Tree, earlier: dict[int, int], present: dict[int, int]
) -> dict[int, int]:
    """Match by words and label, then by words and category, by words, and by category."""
    matched: dict[int, int] = {}
    left = dict(present)
    for label_of in (lambda t, n: t.labels[n], Tree.category, lambda t, n: ""):
        candidates: dict[tuple[int, str], list[int]] = {}
        for node, mask in left.items():
            candidates.setdefault((mask, label_of(new, node)), []).append(node)
        for node, mask in earlier.items():
            if node not in matched and (same := candidates.get((mask, label_of(old, node)))):
                matched[node] = same.pop(0)
                del left[matched[node]]
    unmatched = [node for node in earlier if node not in matched]
    overlaps = [
        ((earlier[a] & left[b]).bit_count() / (earlier[a] | left[b]).bit_count(), -a, -b)
        for a, b in (product(unmatched, left) if len(unmatched) * len(left) < _MOST_TRIED else ())
        if earlier[a] & left[b] and old.category(a) == new.category(b)
    ]
    for _, a, b in sorted(overlaps, reverse=True):
        if -a not in matched and -b in left:
            matched[-a] = -b
            del left[-b]
    return matched


def _nearest(tree: Tree, node: int, among: Container[int]) -> int:
    """The lowest of some nodes that is above a node, or -1."""
    parent = tree.parents[node]
    if parent < 0 or parent in among:
        return parent
    return next((each for each in tree.ancestors(node) if each in among), -1)


def _parent_name(tree: Tree, node: int) -> str:
    parent = tree.parents[node]
    return (
        f"the {visible(tree.category(parent))}"
        if parent >= 0 and tree.labels[parent]
        else "the top"
    )


def _head_name(sentence: DependencySentence, head: int | None) -> str:
    if head is None:
        return "no head"
    return "the root" if head < 0 else f"{quote(sentence.forms[head])} ({head + 1})"
