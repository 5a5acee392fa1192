"""Bringing DEPS in line with HEAD and DEPREL."""

from ucslint import Edit, Suggestion
from ucslint.model.dependencies.conll import deps_of, edges_of
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.wording import visible


def with_basic_edge(sentence: DependencySentence, token: int) -> Suggestion | None:
    """Add the basic edge to DEPS, in place of an old one with the same head or relation."""
    head = sentence.heads[token]
    if not (head and sentence.deps and sentence.relations and sentence.is_sound):
        return None
    edges, relation = list(edges_of(sentence.deps[token]) or ()), sentence.relations[token]
    old = [each for each in edges if each[0] == head or f"{each[1]}:".startswith(f"{relation}:")]
    if not edges or len(old) > 1 or (old and not _reaches_root(sentence, token)):
        return None
    if old:
        edges.remove(old[0])
        if old[0][0] != head:  # keep a marker, as in `obl:in`
            relation = old[0][1]
    deps = deps_of([*edges, (head, relation)])
    edit = Edit(*sentence.span_of(token, Column.DEPS), deps)
    return Suggestion(f"make its DEPS {visible(deps)}", (edit,))


def _reaches_root(sentence: DependencySentence, token: int) -> bool:
    """Whether all tokens above one have their heads in DEPS, so that the graph stays connected."""
    assert sentence.deps is not None
    above = sentence.parents[token]
    while above is not None and above >= 0:
        if sentence.heads[above] not in dict(edges_of(sentence.deps[above]) or ()):
            return False
        above = sentence.parents[above]
    return above is not None
