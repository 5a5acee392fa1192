"""Where a fix may follow a symbolic link. A repository must not choose what else is written."""

import os
from pathlib import Path

from ucslint.storage.git import work_tree


def leads_away(absolute: str) -> bool:
    """Whether a path leaves its repository, or enters Git's own folder as git-annex's links do.

    Outside a repository, a link may lead to any file below its folder or the working directory.
    """
    path, real = Path(absolute), Path(os.path.realpath(absolute))
    here, folder = os.getcwd(), str(path.parent)
    # Prefer the working directory's repository, since a linked folder may be in another one.
    tops = [top for top in map(work_tree, (here, folder)) if top and path.is_relative_to(top)]
    allowed = tops[:1] or ([folder, here] if path.is_relative_to(here) else [folder])
    return not any(
        real.is_relative_to(top) and ".git" not in real.relative_to(top).parts
        for top in map(os.path.realpath, allowed)
    )
