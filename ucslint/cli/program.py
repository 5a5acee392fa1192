"""The `ucslint` program, with the process-wide settings that the Python API must not make."""

import gc
import io
import os
import signal
import sys
from contextlib import suppress

from ucslint.errors import INTERRUPTED

_M_ARENA_MAX = -8


def run_program() -> None:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, io.StringIO())
    # The models have no reference cycles, so frequent garbage collection is wasted time. The
    # sentences that are buffered for one frame stay below this number of objects.
    gc.set_threshold(1_000_000)
    # A thread that makes many short calls to Polars would wait 5 ms for Python's lock after each.
    sys.setswitchinterval(0.0005)
    # Our matrices are small, and the threads of NumPy's library would spin between them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Being terminated cleans up as Ctrl-C does: no worker or half-written file stays behind.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), signal.default_int_handler)
    _limit_malloc_arenas()
    try:
        from ucslint.cli.main import main  # here, where Ctrl-C is caught
        from ucslint.engine.processor import stop_before_polars_crashes

        stop_before_polars_crashes()
        code = main()
    except KeyboardInterrupt:
        code = INTERRUPTED
    except SystemExit as stop:
        code = stop.code if isinstance(stop.code, int) else 2
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            stream.flush()
    if code in (2, INTERRUPTED):
        os._exit(code)  # a pool that has lost a worker would wait for it at exit
    gc.freeze()
    sys.exit(code)


def _limit_malloc_arenas() -> None:
    """Limit glibc to one malloc arena under `ulimit -v`, as on a cluster.

    It would reserve 64 MiB for each of Polars's threads, and so exceed the limit.
    """
    if sys.platform == "linux":
        import resource

        if resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY:
            import ctypes

            with suppress(OSError, AttributeError):
                ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
