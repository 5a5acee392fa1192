"""A sentence of any format as named values, so that two states of it can be compared."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cached_property

from ucslint.engine.agreement.words import WITH_LEMMAS, WITHOUT_LEMMAS, record_of, text_of
from ucslint.model.change import Place
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import COLUMN_OF_FIELD, Column, DependencySentence
from ucslint.model.labels import split_label
from ucslint.model.sentence import Sentence
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.model.trees.ftb import FtbSentence
from ucslint.model.trees.tree import LinkedTree, Tree

Fields = dict[str, str]

_COLUMNS: dict[str, Column] = {
    **{str(field): column for field, column in COLUMN_OF_FIELD.items()},
    "enhanced edges": Column.DEPS,
    "MISC": Column.MISC,
}
# These fields hold several values, parted by "|".
LISTS = ("features", "enhanced edges", "MISC", "secondary edges")
# What a tool writes into a field of which it knows nothing.
DEFAULTS = {
    **dict.fromkeys(("lemma", "tag", "fine tag"), "copies of the words"),
    "head": "the neighbouring words",
    "enhanced edges": "copies of the basic edges",
}
_MOST_QUOTED = 32
_EMPTY = ("", "_", "--", "-")
# The reading in which a multiword token is one word.
_SURFACE = 1
_ATTRIBUTE_NAMES = {"morph": "features", "mph": "features", "postag": "fine tag"}
# The tree already has these attributes, as its words, labels and links.
_IN_THE_TREE = frozenset({"id", "begin", "end", "word", "cat", "catint", "rel", "fct", "nb"})


class Annotation:
    """`fields` has the filled fields of each node or token, by a name such as "lemma".

    `words` are all leaves or tokens in their order, without lemmas, and `owners` their nodes.
    `extras` are the layers that belong to the sentence as a whole.
    """

    def __init__(self, sentence: Sentence, path: str) -> None:
        self.sentence, self.path = sentence, path
        self._record = record_of(sentence)

    @cached_property
    def text(self) -> str:
        """The words as they were written or spoken: without traces, lemmas and markup."""
        return text_of(self._spoken)

    @property
    def _spoken(self) -> Sequence[str]:
        if self._has_lemmas_in_words:
            return self._record.readings[WITHOUT_LEMMAS]
        return self._record.readings[WITH_LEMMAS if isinstance(self.sentence, Tree) else _SURFACE]

    @cached_property
    def letters(self) -> str:
        return self.text.replace(" ", "")

    @property
    def is_tagged(self) -> bool:
        return any("tag" in each for each in self.fields)

    @property
    def structure(self) -> Hashable:
        """The tags and the links between the nodes or tokens, without the words."""
        assert isinstance(self.sentence, Tree | DependencySentence)
        return tuple(each.get("tag") for each in self.fields), tuple(self.sentence.parents)

    def has_words_of(self, other: "Annotation") -> bool:
        """Whether the two agree in any reading. One alone may mistake a hyphen or a trace."""
        own = set(map(text_of, self._record.readings))
        return not own.isdisjoint(map(text_of, other._record.readings))

    @cached_property
    def words(self) -> list[str]:
        readings = self._record.readings
        if not self._has_lemmas_in_words:
            return list(readings[-1])
        # The form has lost the mark of a split word, or has a "\0" for it.
        return [
            word[: len(form) + word.startswith(("$", "@")) - form.startswith("\0")]
            if form
            else word
            for form, word in zip(readings[WITHOUT_LEMMAS], readings[-1], strict=True)
        ]

    @cached_property
    def owners(self) -> Sequence[int]:
        sentence = self.sentence
        if not isinstance(sentence, Tree):
            return range(sentence.length)
        order = sorted(range(sentence.length), key=sentence.positions.__getitem__)
        return [sentence.owners[word] for word in order]

    @cached_property
    def fields(self) -> list[Fields]:
        sentence = self.sentence
        if isinstance(sentence, DependencySentence):
            return _token_fields(sentence)
        assert isinstance(sentence, Tree)
        fields = _node_fields(sentence)
        readings = self._record.readings
        for owner, word, whole, overt in zip(
            self.owners, self.words, readings[-1], readings[WITH_LEMMAS], strict=True
        ):
            own, label = fields[owner], sentence.labels[owner]
            if sentence.is_markup(owner):
                fields[owner] = {"comment": whole} if label == "CODE" else {}
            elif label.lower() == "lemma":
                fields[owner] = {}
                fields[sentence.parents[owner]]["lemma"] = whole
            elif not overt and whole:
                own["trace"] = whole
            elif word != whole:
                own["lemma"] = whole[len(word) + 1 :]
        return fields

    @cached_property
    def extras(self) -> dict[str, list[str]]:
        sentence = self.sentence
        extras = {"id": [sentence.id] if sentence.id else []}
        if isinstance(sentence, ConllSentence):
            comments = [each for each in sentence.comments if each.key != "sent_id"]
            extras["comment"] = [each.text for each in comments if each.key != "text"]
            extras["text comment"] = [each.text for each in comments if each.key == "text"]
            extras["range"] = [row.fields[Column.FORM] for row in sentence.ranges]
            extras["empty node"] = [" ".join(row.fields[:4]) for row in sentence.empty_nodes]
        return extras

    def values(self) -> Iterator[tuple[str, str]]:
        """Each filled place, as its field's name and its value."""
        for fields in self.fields:
            for name, value in fields.items():
                for each in value.split("|") if name in LISTS else (value,):
                    yield name, each
        for name, values in self.extras.items():
            yield from ((name, value) for value in values)

    def own_values(self, name: str) -> Iterator[int]:
        """The nodes or tokens at which a field is more than what `DEFAULTS` describes."""
        for position, (index, word) in enumerate(zip(self.owners, self.words, strict=True)):
            fields = self.fields[index]
            if (value := fields.get(name)) is None:
                continue
            if name == "head":
                is_own = value not in (str(position), str(position + 2), "0")
            elif name == "enhanced edges":
                # A single edge with the basic relation is a copy, even if its head is out of date.
                head, _, relation = value.partition(":")
                is_copy = head == fields.get("head") or relation == fields.get("relation")
                is_own = "|" in value or not is_copy
            else:
                is_own = value.casefold() != word.casefold()
            if is_own:
                yield index

    @cached_property
    def first_words(self) -> list[list[str]]:
        """For each node of a tree, as many of the words under it as a message can quote."""
        assert isinstance(self.sentence, Tree)
        parents = self.sentence.parents
        found: list[list[str]] = [[] for _ in parents]
        for node, word in zip(self.owners, self.words, strict=True):
            seen = set()  # the tree may have a cycle
            while node >= 0 and node not in seen and len(found[node]) < _MOST_QUOTED:
                found[node].append(word)
                seen.add(node)
                node = parents[node]
        return found

    def place(self, index: int | None = None, field: str = "word", text: str = "") -> Place:
        """That of a node or token, or of the whole sentence."""
        sentence = self.sentence
        if isinstance(sentence, DependencySentence):
            found = sentence.finding("", token=index, column=_COLUMNS.get(field, Column.FORM))
        else:
            assert isinstance(sentence, Tree)
            found = sentence.finding("", node=index)
        return Place(self.path, found.span, text, found.record, found.view)

    def place_of_word(self, offset: int, text: str) -> Place:
        """That of the word in which the letter at an offset of `letters` stands."""
        spoken, last = self._spoken, None
        for index in (index for index, word in enumerate(spoken) if word):
            last, offset = index, offset - len(text_of([spoken[index]]).replace(" ", ""))
            if offset < 0:
                break
        if last is None:
            return self.place(text=text)
        return self.place(self.owners[last], text=text)._replace(span=self._record.place(last))

    @cached_property
    def _has_lemmas_in_words(self) -> bool:
        """CorpusSearch's corpora write `word-lemma`."""
        readings = self._record.readings
        has_only_labels = isinstance(self.sentence, Tree) and self.sentence.functions is None
        return has_only_labels and readings[WITHOUT_LEMMAS] is not readings[WITH_LEMMAS]


def _token_fields(sentence: DependencySentence) -> list[Fields]:
    columns: dict[str, Sequence[str | None] | None] = {
        "lemma": sentence.lemmas,
        "tag": sentence.tags,
        "fine tag": sentence.fine_tags,
        "features": sentence.features,
        "head": sentence.heads,
        "relation": sentence.relations,
        "enhanced edges": sentence.deps,
        "MISC": sentence.misc,
        "projective head": sentence.projective_heads,
        "projective relation": sentence.projective_relations,
    }
    if isinstance(sentence, ConllSentence):
        columns |= {f"{name} value": each for name, each in sentence.extra_columns.items()}
    fields: list[Fields] = [{} for _ in range(sentence.length)]
    for name, values in columns.items():
        for own, value in zip(fields, values or (), strict=False):
            if value and value != "_":
                own[name] = value
    return fields


def _node_fields(tree: Tree) -> list[Fields]:
    phrases, words = set(tree.parents), tree.words_by_node()
    attributes = _attributes(tree)
    fields = []
    for node, label in enumerate(tree.labels):
        own: Fields = {}
        is_tag = len(words.get(node, ())) == 1 and (
            node not in phrases or tree.labels[node + 1].lower() == "lemma"
        )
        kind = "tag" if is_tag else "category"
        if tree.functions is None:
            parts = split_label(label)
            own[kind], own["function"] = parts.category, "-".join(parts.functions)
            own["co-index"] = label[len(parts.bare) :].lstrip("-") if label != parts.bare else ""
        else:
            own[kind], own["function"] = label, tree.functions[node]
        for name, value in attributes[node].items() if attributes else ():
            if name not in _IN_THE_TREE:
                own[_field_name(name)] = value
        fields.append({name: value for name, value in own.items() if value not in _EMPTY})
    return fields


def _attributes(tree: Tree) -> Sequence[Mapping[str, str]]:
    if isinstance(tree, AlpinoTree | FtbSentence):
        return tree.attributes
    return tree._more_fields() if isinstance(tree, LinkedTree) and tree._more_fields else ()


def _field_name(attribute: str) -> str:
    if attribute in ("lemma", "secondary edges"):
        return attribute
    return (
        "co-index"
        if attribute == "index"
        else _ATTRIBUTE_NAMES.get(attribute, f"{attribute} value")
    )
