"""Starting another Python process without running code from the corpus."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

_VARIABLE = "PYTHONSAFEPATH"


@contextmanager
def safe_import_path() -> Iterator[None]:
    """Keep the working directory out of the import path of the processes spawned meanwhile.

    `multiprocessing` starts them with `python -c`, which would prefer a `pickle.py` that lies
    there to the standard library's.
    """
    before = os.environ.get(_VARIABLE)
    os.environ[_VARIABLE] = "1"
    try:
        yield
    finally:
        if before is None:
            del os.environ[_VARIABLE]
        else:
            os.environ[_VARIABLE] = before
