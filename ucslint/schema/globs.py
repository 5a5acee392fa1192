"""The few globs that match some files and none of the others."""

import os
import posixpath
import re
from collections import Counter
from collections.abc import Collection

from ucslint.source.compression import split_suffix

_SPECIAL = re.compile(r"[\\*?\[\]]|\A[!# ]| \Z")
# The end of a word that is not the last: after its separators, or where a number follows it.
_WORD_END = re.compile(r"(?<=[^\W_])[-_.]+(?=.)|(?<=[^\W\d_])(?=\d)")
_LAST_WORDS = re.compile(r"(?<=.)[-_.](?=[^\W\d_])")


def suffix_of(path: str) -> str:
    """A file's suffix with that of its compression, as in `.mrg.gz`. A number is no suffix."""
    name = os.path.basename(path)
    stem = split_suffix(name)[0]
    suffix = os.path.splitext(stem)[1]
    return suffix + name[len(stem) :] if suffix.strip(".0123456789") else ""


def globs_for(files: Collection[str], others: Collection[str], *, narrow: bool) -> list[str]:
    """Paths are relative and have `/`. The globs are wide, so that they take in new files too.

    `narrow` ones do not reach beyond the deepest folder that holds all the files.
    """
    common = posixpath.commonpath([posixpath.dirname(path) for path in files])
    start = f"{common}/" if narrow and common else ""
    globs: list[str] = []
    stack = [(start, sorted(files), [p for p in others if p.startswith(start)])]
    while stack:
        folder, wanted, unwanted = stack.pop()
        taken = {suffix_of(path) for path in unwanted}
        free = {suffix_of(path) for path in wanted} - taken - {""}
        if folder and not unwanted and not (narrow and all(map(suffix_of, wanted))):
            globs.append(f"{_escaped(folder)}**")
            continue
        below = f"{_escaped(folder)}**/" if folder else ""
        globs += (f"{below}*{_escaped(suffix)}" for suffix in free)
        inner = _by_child(folder, unwanted)
        rest = _by_child(folder, [path for path in wanted if suffix_of(path) not in free])
        stack += ((child, rest[child], inner.get(child, [])) for child in rest if child[-1] == "/")
        names = [child.removeprefix(folder) for child in rest if child[-1] != "/"]
        # A glob without a slash matches at any depth, so it could match files in subfolders.
        is_anchored = narrow or bool(folder) or any(child[-1] == "/" for child in inner)
        to_miss = {child.removeprefix(folder).rstrip("/") for child in inner}
        for glob in _name_globs(names, to_miss, fewest=2 if narrow else 1):
            is_plain = not is_anchored and "*" in glob and "\\" not in glob
            globs.append(glob if is_plain else f"{_escaped(folder) or '/'}{glob}")
    return sorted(globs)


def _name_globs(names: Collection[str], others: Collection[str], fewest: int) -> set[str]:
    """Globs such as `wsj_*.mrg` for the names in one folder, or else the names themselves.

    A glob must match at least `fewest` names, or two if its `*` cuts into a word or a number.
    """
    sizes = Counter(shape for name in names for shape in _shapes(name))
    endings: dict[str, set[str]] = {end: set() for _, end in sizes}
    for other in others:
        for end in endings.keys() & (other[at:] for at in range(len(other) + 1)):
            stem = other.removesuffix(end)
            endings[end].update(stem[:at] for at in range(len(stem) + 1))
    globs = set()
    for name in names:
        fitting = [
            (sizes[start, end], is_whole, -len(start + end), f"{_escaped(start)}*{_escaped(end)}")
            for (start, end), is_whole in _shapes(name).items()
            if start not in endings[end] and sizes[start, end] >= (fewest if is_whole else 2)
        ]
        globs.add(max(fitting)[-1] if fitting else _escaped(name))
    return globs


def _shapes(name: str) -> dict[tuple[str, str], bool]:
    """The starts and ends that a glob for a name may have, and whether each keeps words whole."""
    suffix = suffix_of(name)
    stem = name.removesuffix(suffix)
    shapes = {(stem[:at], suffix): False for at in range(1, len(stem))}
    shapes |= {(stem[: each.end()], suffix): True for each in _WORD_END.finditer(stem)}
    return shapes | {("", name[each.start() :]): True for each in _LAST_WORDS.finditer(stem)}


def moved_to(folder: str, glob: str) -> str:
    """Rewrite a glob from the command line for a configuration in an absolute `folder`."""
    sign, rest = ("!", glob[1:]) if glob.startswith("!") else ("", glob)
    if not rest.startswith(os.path.join(folder, "")):
        if folder == os.getcwd() or "/" not in rest.rstrip("/") or rest.startswith("**/"):
            return glob
        rest = rest.lstrip("/")
    return f"{sign}/{os.path.relpath(rest, folder).replace(os.sep, '/')}{'/' * rest.endswith('/')}"


def _by_child(folder: str, paths: list[str]) -> dict[str, list[str]]:
    """Group paths by the entry of `folder` that leads to them. A subfolder ends in `/`."""
    children: dict[str, list[str]] = {}
    for path in paths:
        children.setdefault(path[: path.find("/", len(folder)) + 1 or None], []).append(path)
    return children


def _escaped(path: str) -> str:
    plain = _SPECIAL.sub(r"\\\g<0>", path)
    return "".join(each if each.isprintable() else "?" for each in plain)
