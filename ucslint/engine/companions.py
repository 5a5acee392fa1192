"""Checking a file together with its companions."""

import os
from collections.abc import Iterator, Mapping

from ucslint.engine.check import FileCheck, Outcome
from ucslint.engine.column_buffer import ColumnBuffer
from ucslint.engine.identification import identified
from ucslint.engine.target import Target
from ucslint.formats.companions import assemble, companions_of
from ucslint.formats.identify import Identifier
from ucslint.formats.names import stem_and_suffix


def check_with_companions(
    first: FileCheck, targets: Mapping[str, Target], identifier: Identifier
) -> Iterator[tuple[Target, Outcome]]:
    """Read the files, call each one's rules on the model of them all, and finish each check.

    `targets` are the files of the run. A companion among them is reported under the path given
    there.
    """
    session, folders = first.session, identifier.folders
    folder, name = os.path.split(first.target.absolute)
    checks = [first]
    if first.target.has_neighbours and first.format is not None:
        for other in companions_of(folders, folder, name, first.format.name):
            absolute = os.path.join(folder, other)
            found = Target(os.path.join(os.path.dirname(first.target.path), other), absolute)
            found = session.stored(found)
            target = targets.get(absolute, found)
            if target.format is None or not target.named:
                companion = found._replace(path=target.path, companion=True)
                target = identified(companion, session, identifier)
            if target.verdict is None or target.verdict[0] == "failed":
                checks.append(FileCheck(session, target).open())
    # A compact corpus's index comes first, so that findings in the data can name their entry.
    checks.sort(key=lambda check: stem_and_suffix(check.target.path)[1] != ".index")
    buffer = ColumnBuffer()
    for check in checks:
        check.read(buffer, earlier=[each.summary for each in checks])
    buffer.flush()
    members = [member for check in checks if (member := check.as_companion())]
    models = assemble(members, folders, folder if first.target.has_neighbours else None)
    for check in checks:
        if check.target.path in models:
            check.visit(models[check.target.path])
        if check is first or not session.is_excluded(check.target.absolute):
            yield check.target, check.finish()
