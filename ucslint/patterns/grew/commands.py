"""The `suggest` of a request: those of Grew's commands that change the fields of tokens."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from lark import Token

from ucslint.findings.suggestion import Edit, Suggestion
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.editing import suggest_together
from ucslint.model.sentence import Field
from ucslint.patterns.errors import PatternError
from ucslint.patterns.grew import features
from ucslint.patterns.grew.nodes import Node, feature_of, own_columns_of
from ucslint.patterns.grew.request import Feature, Item
from ucslint.patterns.grew.values import text_of
from ucslint.wording import quote

_COLUMNS: dict[str, Field] = {"form": "word", "lemma": "lemma", "upos": "tag", "xpos": "fine tag"}
_READ_ONLY = ("textform", "__id__", features.RAW_MISC)


class SetFeature(NamedTuple):
    """Give a feature a value or that of another feature. None deletes it."""

    feature: Feature
    value: str | Feature | None


class SetEdge(NamedTuple):
    """Give a node another relation, and perhaps another `head`."""

    node: str
    relation: str
    head: str | None = None


Command = SetFeature | SetEdge


def commands_of(written: Iterable[Any], pattern: Item) -> list[Command]:
    return [_command(each, pattern) for each in written]


def suggestion_for(
    commands: Sequence[Command], sentence: DependencySentence, nodes: Mapping[str, Node]
) -> Suggestion | None:
    """All that the commands change in a match, or None if some of it cannot be written."""
    changes: dict[int, dict[Field, str]] = {}
    for command in commands:
        name = command.node if isinstance(command, SetEdge) else command.feature.owner
        if (token := nodes[name].token) is None:
            return None
        fields = changes.setdefault(token, {})
        if isinstance(command, SetEdge):
            fields["relation"] = command.relation
            if command.head is not None:
                if (head := nodes[command.head]).empty:
                    return None
                fields["head"] = str(0 if head.token is None else head.token + 1)
            continue
        value = command.value
        if isinstance(value, Feature):
            value = feature_of(sentence, nodes[value.owner], value.name)
            if value is None:
                return None
        if not _set_feature(fields, sentence, token, command.feature.name, value):
            return None
    return _joined(changes, sentence, next(iter(nodes.values()), Node()).token)


def _command(written: Any, pattern: Item) -> Command:
    match written.data, *written.children:
        case "attachment", head, label, node:
            return SetEdge(_node(node, pattern), _relation(label), _node(head, pattern))
        case "deletion", field:
            if field.endswith(".form"):
                raise PatternError("a token cannot lose its form", field.start_pos)
            return SetFeature(_writable(field, pattern), None)
    field, sign, value = written.children
    if sign != "=":
        raise PatternError(f"expected =, not {quote(sign)}", sign.start_pos)
    owner, _, name = field.partition(".")
    for edge in pattern.edges:
        if edge.name == owner:
            if name != "label" or edge.labels.asks_for_enhanced or value.type == "FIELD":
                message = f"only a basic edge can be changed, and only as in {owner}.label = obj"
                raise PatternError(message, field.start_pos)
            return SetEdge(edge.target, _relation(value))
    new = _feature(value, pattern) if value.type == "FIELD" else text_of(value)
    return SetFeature(_writable(field, pattern), new)


def _node(name: Token, pattern: Item) -> str:
    if name not in pattern.nodes:
        raise PatternError(f"pattern {{ ... }} has no node {name}", name.start_pos)
    return str(name)


def _feature(field: Token, pattern: Item) -> Feature:
    owner, _, name = field.partition(".")
    return Feature(_node(Token("NAME", owner, field.start_pos), pattern), name)


def _writable(field: Token, pattern: Item) -> Feature:
    feature = _feature(field, pattern)
    if feature.name in ("deprel", "head"):
        message = "name the edge and set its label, as in e.label = obj, or use add_edge"
        raise PatternError(f"{field} is not a feature; {message}", field.start_pos)
    if feature.name in _READ_ONLY or ":" in feature.name:
        raise PatternError(f"{field} cannot be changed", field.start_pos)
    return feature


def _relation(label: Token) -> str:
    if (relation := text_of(label)).startswith(features.ENHANCED_PREFIX):
        raise PatternError("enhanced edges cannot be changed", label.start_pos)
    return relation


def _set_feature(
    fields: dict[Field, str], sentence: DependencySentence, token: int, name: str, value: str | None
) -> bool:
    """Add one change to those of a token. False if the file could not hold it."""
    if name in _COLUMNS:
        fields[_COLUMNS[name]] = value or "_"
        return True
    if name in own_columns_of(sentence) or value == "" or "|" in (value or ""):
        return False
    key = features.in_brackets(name.removeprefix(features.MISC_PREFIX))
    # As in Grew, a new feature that UD does not know goes to MISC.
    is_in_misc = bool(sentence.misc and features.name_in_misc(name)) and (
        name.startswith(features.MISC_PREFIX) or key not in sentence.features_of(token)
    )
    field: Field = "misc" if is_in_misc else "features"
    old = fields.get(field, _written(sentence, token, field))
    items = [] if old in ("", "_") else old.split("|")
    keys = [item.partition("=")[0] for item in items]
    if key in keys:
        at = keys.index(key)
        del items[at]
    else:
        later = (at for at, other in enumerate(keys) if other.lower() > key.lower())
        at = next(later, len(items))
    items[at:at] = [] if value is None else [f"{key}={value}"]
    fields[field] = "|".join(items) or "_"
    return True


def _joined(
    changes: Mapping[int, Mapping[Field, str]], sentence: DependencySentence, own: int | None
) -> Suggestion | None:
    """One suggestion for several tokens. Its title names each, except the finding's `own`."""
    titles: list[str] = []
    edits: list[Edit] = []
    for token, fields in changes.items():
        new = {
            key: value for key, value in fields.items() if value != _written(sentence, token, key)
        }
        if new:
            if (suggestion := suggest_together(sentence, token, new)) is None:
                return None
            place = "" if token == own else f"at {quote(sentence.forms[token])}, "
            titles.append(place + suggestion.title)
            edits += suggestion.edits
    return Suggestion("; ".join(titles), tuple(sorted(edits))) if edits else None


def _written(sentence: DependencySentence, token: int, field: Field) -> str:
    column = {
        "word": sentence.forms,
        "lemma": sentence.lemmas,
        "tag": sentence.tags,
        "fine tag": sentence.fine_tags,
        "features": sentence.features,
        "head": sentence.heads,
        "relation": sentence.relations,
        "misc": sentence.misc,
    }[field]
    return (column[token] if column else None) or "_"
