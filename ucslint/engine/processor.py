"""Stopping with a message on a processor that the installed Polars was not built for."""

import warnings
from typing import Any

# Polars gives this warning wherever it is first imported, and then loads the code that crashes.
_WARNING = "Missing required CPU features"
_ADVICE = (
    "this processor lacks instructions, such as AVX2, that the installed Polars needs; "
    'install its build for older processors beside ucslint: pip install "polars[rtcompat]"'
)


class UnfitProcessor(BaseException):
    """Not an `Exception`, so that it is not taken for the failure of one rule or one file."""


def stop_before_polars_crashes() -> None:
    """Turn Polars's warning into an exception.

    This changes how the whole process shows warnings, so the Python API must not call it.
    """
    show_others = warnings.showwarning

    def show(message: Warning | str, *arguments: Any, **options: Any) -> None:
        if str(message).startswith(_WARNING):
            raise UnfitProcessor(_ADVICE)
        show_others(message, *arguments, **options)

    warnings.filterwarnings("always", _WARNING)
    warnings.showwarning = show
