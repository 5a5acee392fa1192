"""Reading the sentences of a file without calling any rule."""

from collections.abc import Collection, Iterator

from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.formats import catalog
from ucslint.formats.reading import Part, Request
from ucslint.formats.unbuilt import UnbuiltTrees
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.sentence import Sentence
from ucslint.source.source import Source


def models_of(
    session: Session,
    target: Target,
    *wanted: type,
    source: Source | None = None,
    lines: Collection[int] = (),
) -> Iterator[object]:
    """Every model that the reader yields for an identified file."""
    assert target.format is not None
    source = source or target.source(session.plan(target.absolute).encoding)
    request = Request(target.format.name, frozenset(wanted), lines=lines)
    for event in catalog.read(target.format, source, request):
        yield from event.read() if type(event) is Part else (event,)


def sentences_at(
    session: Session, target: Target, starts: Collection[tuple[int, int]]
) -> Iterator[Sentence]:
    """The sentences that start at some lines and columns. Reading ends once all are found."""
    left = set(starts)
    lines = {line for line, _ in left}
    for model in models_of(session, target, UnbuiltTrees, DependencySentence, lines=lines):
        found = [model] if isinstance(model, Sentence) and model.span[:2] in left else []
        if isinstance(model, UnbuiltTrees):
            found = [model.tree(n) for n, start in enumerate(model.starts()) if start in left]
        yield from found
        left.difference_update(each.span[:2] for each in found)
        if not left:
            return
