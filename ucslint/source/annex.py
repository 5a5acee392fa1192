"""Telling the files whose content git-annex has not fetched."""

import os
from contextlib import suppress

NOT_FETCHED = "git-annex has not fetched its content"

_OBJECTS = "/annex/objects/"
_LONGEST_POINTER = 300


def is_unfetched(path: str, size: int) -> bool:
    """Such a file is a broken link into `.git`, or if it is unlocked, one line that names a key."""
    if size > _LONGEST_POINTER:
        return False
    with suppress(OSError), open(path, "rb", buffering=0) as file:
        return file.read(len(_OBJECTS)) == _OBJECTS.encode()
    with suppress(OSError):
        return not os.path.exists(path) and _OBJECTS in os.readlink(path).replace(os.sep, "/")
    return False
