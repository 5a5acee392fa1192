"""Where each sentence is a file, as in Alpino's treebanks, a folder is judged as a file is."""

import os
from dataclasses import replace

from ucslint.engine.target import Target
from ucslint.model.change import FileChange


def with_folders(changes: list[tuple[Target, FileChange]]) -> list[tuple[Target, FileChange]]:
    """The first lost and the first altered sentence of a folder bring the sums for all of it."""
    groups: dict[tuple[str, str, bool], list[int]] = {}
    for index, (target, change) in enumerate(changes):
        if change.records == 1 and (change.lost or change.altered) and not change.is_deleted:
            folder, suffix = os.path.dirname(target.absolute), os.path.splitext(target.absolute)[1]
            groups.setdefault((folder, suffix, bool(change.lost)), []).append(index)
    summed = list(changes)
    for (folder, suffix, _), indices in groups.items():
        target, first = changes[indices[0]]
        group = [changes[index][1] for index in indices]
        if len(group) > 1 and os.path.isdir(folder):
            files = sum(name.endswith(suffix) for name in os.listdir(folder))
            total = replace(
                first,
                is_folder=True,
                records=max(len(group), files),
                lost=sum(each.lost for each in group),
                altered=sum(each.altered for each in group),
                other_words=[words for each in group for words in each.other_words],
            )
            summed[indices[0]] = target, total
    return summed
