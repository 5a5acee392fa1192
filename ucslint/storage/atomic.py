"""Replacing a file so that it is always whole: the old one or the new one."""

import contextlib
import errno
import os
import shutil
from collections.abc import Iterable, Iterator
from typing import IO

Stamps = dict[str, tuple[int, int, int] | None]


@contextlib.contextmanager
def replacing(path: str) -> Iterator[IO[bytes]]:
    """Write beside `path`, and take its place only if the block ends without an exception.

    A symbolic link stays a link, and the file keeps its permissions and, if allowed, its owner.
    """
    real = os.path.realpath(path)
    exists = os.path.exists(real)
    if exists and not os.path.isfile(real):
        raise OSError(errno.EINVAL, "not a regular file")
    if exists and not os.access(real, os.W_OK):
        raise OSError(errno.EACCES, "the file is read-only")
    temporary = os.path.join(os.path.dirname(real), f".ucslint-{os.urandom(6).hex()}.tmp")
    mode = 0o600 if exists else 0o666
    try:
        with open(temporary, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if exists:
            _copy_owner_and_mode(real, temporary)
        os.replace(temporary, real)
    finally:
        with contextlib.suppress(FileNotFoundError):
            os.unlink(temporary)


def stamp(path: str) -> tuple[int, int, int]:
    """The inode, size and time of a file, which change when it is written or replaced."""
    status = os.stat(path)
    return status.st_ino, status.st_size, status.st_mtime_ns


def stamps(paths: Iterable[str]) -> Stamps:
    """The stamp of each file, or None if it is not there."""
    found: Stamps = {}
    for path in paths:
        try:
            found[path] = stamp(path)
        except OSError:
            found[path] = None
    return found


def _copy_owner_and_mode(old: str, new: str) -> None:
    status = os.stat(old)
    if hasattr(os, "chown"):
        for owner in (-1, status.st_uid):  # the group can often be kept when the owner cannot
            with contextlib.suppress(OSError):  # EINVAL in a container that lacks these ids
                os.chown(new, owner, status.st_gid)
    try:
        shutil.copystat(old, new)
    except OSError:  # some file systems give all files one mode, and refuse to set it
        if os.stat(new).st_mode != status.st_mode:
            raise
        return
    os.utime(new)
