"""Opening the user's editor at a line."""

import os
import shlex
import sys

from ucslint.errors import UsageError

# Editors that take `path:line:column`, with the options that say so. All others take `+line`.
_GOTO_OPTIONS = {
    "code": ["--wait", "--goto"],
    "codium": ["--wait", "--goto"],
    "subl": ["--wait"],
    "zed": ["--wait"],
    "hx": [],
}


def editor_command(path: str, line: int, column: int) -> list[str]:
    """The words of the command.

    No shell sees the path, which is absolute so as not to look like a flag.
    """
    command = os.environ.get("EDITOR") or os.environ.get("VISUAL") or ""
    if sys.platform == "win32":  # where a backslash separates folders, and escapes nothing
        command = command.replace("\\", "/")
    try:
        words = [command] if os.path.isfile(command) else shlex.split(command)
    except ValueError as error:
        raise UsageError(f"$EDITOR cannot be read: {error}") from error
    if not words:
        raise UsageError("set $EDITOR to edit files from here")
    path = os.path.abspath(path)
    name = os.path.splitext(os.path.basename(words[0]))[0].lower()
    if name == "notepad":  # which would take `+line` for a file
        return [*words, path]
    options = _GOTO_OPTIONS.get(name)
    if options is None:
        return [*words, f"+{line}", path]
    return [*words, *options, f"{path}:{line}:{column}"]
