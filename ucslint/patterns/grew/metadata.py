"""What a request can ask about a whole sentence: its comments, and the shape of its tree."""

from collections.abc import Callable

from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.patterns.grew.request import Meta


def _is_projective(sentence: DependencySentence) -> bool:
    """Whether no two arcs cross. The arc from the anchor to the root is one of them."""
    arcs = (
        (min(token, head), -max(token, head))
        for token, head in enumerate(sentence.parents)
        if head is not None
    )
    open_until: list[int] = []
    for first, negated_last in sorted(arcs):  # of those that start together, the longest first
        while open_until and open_until[-1] <= first:
            open_until.pop()
        if open_until and open_until[-1] < -negated_last:
            return False
        open_until.append(-negated_last)
    return True


# Several tokens with the head 0 still make a tree, since they all hang from the anchor.
_SHAPES: dict[str, Callable[[DependencySentence], bool]] = {
    "projective": _is_projective,
    "cyclic": lambda sentence: bool(sentence.cycles()),
    "forest": lambda sentence: not sentence.cycles(),
    "tree": lambda sentence: not sentence.cycles() and None not in sentence.parents,
}
# Each name, with its test and the result that it asks for.
STRUCTURES = {
    f"{prefix}{shape}": (test, prefix == "is_")
    for shape, test in _SHAPES.items()
    for prefix in ("is_", "is_not_")
}


def value_of(meta: Meta, sentence: DependencySentence) -> str | None:
    if meta.is_structure:
        test, wanted = STRUCTURES[meta.name]
        return "yes" if test(sentence) == wanted else None
    if not isinstance(sentence, ConllSentence):
        return None
    if comment := sentence.comment(meta.name):
        return comment.value
    # PARSEME writes the id as the last of three words.
    source = sentence.comment("source_sent_id") if meta.name == "sent_id" else None
    return words[2] if source and len(words := source.value.split()) == 3 else None
