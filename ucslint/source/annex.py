"""Telling the files whose content git-annex has not fetched."""

import os
from contextlib import suppress

NOT_FETCHED = "git-annex has not fetched its content"

_OBJECTS = "/annex/objects/"
_LONGEST_POINTER = 300


def is_unfetched(path: str, size: int) -> bool:
    """Such a file is a broken link into `.git`, or if it is unlocked, one line that names a key."""
    if size <= _LONGEST_POINTER:
        with suppress(OSError):
            if not os.path.exists(path):
                return _OBJECTS in os.readlink(path).replace(os.sep, "/")
            with open(path, "rb") as file:
                return file.read(len(_OBJECTS)) == _OBJECTS.encode()
    return False
