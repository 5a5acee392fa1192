from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.change import FEWEST_PLACES, FileChange, Layer
from ucslint.wording import plural, quote

from ._texts import TREES, changed, if_meant


@rule(
    "change/lost-layer",
    on=FileChange,
    enabled=False,
    valid=changed(TREES.replace("-SBJ", "-NOM")),
    invalid=changed(TREES.replace("-SBJ", "").replace("-PRD", ""), at=(1, 4)),
)
def check(change: FileChange) -> Iterator[Finding]:
    """A layer that a file had in ten places or more is not mostly gone, or replaced by one value.

    Editors and converters drop what they do not know, and leave a valid file. The layers are
    lemmas, tags, phrases, functions, features, heads, relations, enhanced and secondary edges,
    traces, co-indices, ranges, MISC, ids, comments, the attributes of XML, a grammar's weights and
    each column of a table. Lemmas or tags that only copy their words are lost too, as are heads
    that are all the neighbouring word, and enhanced edges that only copy the basic ones.

    It is a warning if the changed sentences have lost a layer that most of the file has kept, or
    if a file has lost its last empty node.
    """
    advice = f"restore them from {change.earlier.path}; {if_meant('change/lost-layer')}"
    for layer in change.layers:
        if layer.is_lost or _is_partly_lost(layer):
            message = _message(layer, change.noun)
            yield layer.example.finding(message, advice, is_minor=not layer.is_lost)


def _is_partly_lost(layer: Layer) -> bool:
    if layer.name == "empty nodes" and not layer.now.places:
        return True
    is_annotation = layer.varies or bool(layer.default)
    return is_annotation and layer.before.places - layer.now.places >= FEWEST_PLACES


def _message(layer: Layer, noun: str) -> str:
    subject = f"the {layer.name}"
    if layer.affected:
        subject += f" of {layer.affected:,} of {plural(layer.records, noun)}"
    example = f"; here stood {quote(layer.example.before.text)}"
    if layer.default:
        return f"{subject} have become {layer.default}{example}"
    if layer.is_mostly_one_value and not layer.is_mostly_gone:
        spread = f"{layer.now.with_commonest:,} of {plural(layer.now.places, 'place')}"
        return f"{subject} have become {quote(layer.now.commonest)} ({spread}){example}"
    left = f" ({layer.now.places:,} of {layer.before.places:,} are left)" * bool(layer.now.places)
    gone = "gone" if layer.is_mostly_gone else "partly gone"
    return f"{subject} are {gone}{left}{example}"
