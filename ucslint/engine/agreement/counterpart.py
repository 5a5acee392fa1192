"""Finding and reading the file that another is compared with."""

import os
import re
from dataclasses import replace

from ucslint.engine.agreement.comparison import Contents, disagreements
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError, reason_of
from ucslint.findings.finding import Span
from ucslint.formats.catalog import FORMATS
from ucslint.formats.identify import Identifier
from ucslint.model.agreement import SENTENCE_FORMATS, Disagreement, Side


def compare(session: Session, target: Target, most: int | None) -> list[Disagreement]:
    """Where a file disagrees with its counterpart. Nothing if it has no counterpart."""
    against, other = session.plan(target.absolute).against, _other_file(session, target)
    if against is None or other is None:
        return []
    path, absolute = other.path, other.absolute
    try:
        theirs = _read(session, other)
    except OSError as error:
        if against.is_for_all:
            raise UsageError(f"--against {path}: {reason_of(error)}") from error
        ours = Side(target.path, Span.at(), None, 0, "")
        return [Disagreement("absent", ours, Side(path, Span.at(), None, 0, reason_of(error)))]
    found = disagreements(Contents(session, target), theirs, most)
    if against.is_given and not _is_in_run(session, absolute):
        return [replace(each, is_only_look=True) for each in found]
    return found


def counterpart_of(session: Session, target: Target) -> Target | None:
    """The other file with its format, if both have sentences that can be read."""
    other = _other_file(session, target)
    if other is None or target.format is None or target.format.name not in SENTENCE_FORMATS:
        return None
    try:
        return _read(session, other).target
    except OSError:
        return None  # `compare` reports the error


def _other_file(session: Session, target: Target) -> Target | None:
    against = session.plan(target.absolute).against
    if against is None or not (target.has_neighbours or against.is_given):
        return None
    path, absolute = against.of(target.absolute)
    is_index = target.format == FORMATS["alpinocompact"] and target.path.endswith(".index")
    if is_index or os.path.realpath(absolute) == os.path.realpath(target.absolute):
        return None
    return session.stored(Target(path, absolute))


def _read(session: Session, target: Target) -> Contents:
    """Read the counterpart. If it is in no format with sentences, take each line for one."""
    if os.path.exists(target.absolute) and not os.path.isfile(target.absolute):
        raise OSError("not a regular file")
    plan = session.plan(target.absolute)
    # `--format` is for the files that are checked.
    name = next((layer.format for layer in reversed(plan.layers[:-1]) if layer.format), None)
    if name is None:
        source = target.source(plan.encoding)
        format = Identifier(session.files).identify(source, target.absolute, insist=True).ours
        name = format.name if format else None
    if name not in SENTENCE_FORMATS:
        name = "tokens"
    if name == "alpinocompact" and target.path.endswith(".index"):
        raise OSError("an index has no sentences; name the .data.dz file")
    contents = Contents(session, target._replace(format=FORMATS[name]))
    if len(contents.holes) >= len(contents.sentences) and _is_prose(contents.source.head):
        contents = Contents(session, target._replace(format=FORMATS["tokens"]))
    if (damage := contents.source.damage) is not None:
        raise OSError(damage.message)
    return contents


def _is_prose(head: str) -> bool:
    """Whether most lines are unlike those of a treebank, whatever the file's name suggests."""
    lines = [line for line in head.split("\n") if line.strip()]
    return 2 * sum(not re.match(r"\s*[(<#%]|.*\t", line) for line in lines) > len(lines)


def _is_in_run(session: Session, absolute: str) -> bool:
    within = (os.path.join(os.path.abspath(path), "") for path in session.invocation.paths)
    return os.path.join(absolute, "").startswith(tuple(within)) and not session.is_excluded(
        absolute
    )
