"""Other programs' regular expressions, rewritten in the syntax of the `regex` package.

Each function raises `ValueError` for an expression whose meaning it cannot keep in `regex`.
"""

import re

_COUNT = r"\{(?:[0-9]+,?[0-9]*|,[0-9]+)\}"
_NAMED_ESCAPE = r"\\[pPN]\{[^}]*\}"

_PCRE_SET = r"\[\^?\]?(?:\[:\w+:\]|\\.|[^\]])*+\]"
_PCRE_TOKEN = re.compile(rf"{_PCRE_SET}|{_NAMED_ESCAPE}|\\.|{_COUNT}|.", re.S)

_POSIX_SET = r"\[\^?\]?(?:\[:\w+:\]|[^\]])*+\]"
_POSIX_TOKEN = re.compile(rf"{_PCRE_SET}|{_POSIX_SET}|{_NAMED_ESCAPE}|\\.|\(\?|{_COUNT}|.", re.S)
_GNU_ESCAPES = {r"\<": r"\b(?=\w)", r"\>": r"\b(?<=\w)", r"\`": "^", r"\'": "$"}

_STR_TOKEN = re.compile(r"\[\^?+.[^\]]*\]|\\.|.", re.S)
_STR_OPERATORS = {
    r"\(": "(",
    r"\)": ")",
    r"\|": "|",
    r"\b": r"\b",
    ".": ".",
    "^": "^",
    "$": "$",
    **{rf"\{number}": rf"\g<{number}>" for number in range(1, 10)},
}


def from_posix(expression: str) -> str:
    """POSIX's extended syntax with GNU's word boundaries, as TGrep2 uses it.

    What POSIX leaves undefined, such as `\\d`, `\\p{Lu}` and `(?i)`, keeps Python's meaning.
    """
    written = _Writer()
    for token in _POSIX_TOKEN.findall(expression):
        if token in ("*", "+", "?") or re.fullmatch(_COUNT, token):
            written.repeat(token)
        elif token.startswith("[") and len(token) > 1:
            written.add(_posix_set(token))
        else:
            written.add(_GNU_ESCAPES.get(token) or _without_fuzziness(token))
    return written.text


def python_sets_in(expression: str) -> list[str]:
    """The sets to which `from_posix` gives Python's meaning, although POSIX has another."""
    return list(filter(_is_python_set, _POSIX_TOKEN.findall(expression)))


def from_pcre(expression: str) -> str:
    """Perl's syntax, as Grew has it in `/.../`."""
    return "".join(map(_without_fuzziness, _PCRE_TOKEN.findall(expression)))


def from_ocaml_str(expression: str) -> str:
    """The syntax of OCaml's Str, as Grew has it in `re"..."`.

    Groups and alternatives take a backslash. Without one, `(`, `|` and `{` are plain characters.
    """
    written = _Writer()
    for token in _STR_TOKEN.findall(expression):
        if token == "[":
            raise ValueError("a [ is not closed")
        if token in ("*", "+", "?") and written.can_repeat:
            written.repeat(token)
        elif token.startswith("["):
            written.add("[" + re.sub(r"[\\\[]", r"\\\g<0>", token[1:]))  # no escapes, no classes
        else:
            written.add(_STR_OPERATORS.get(token) or re.escape(token[-1]))
    return written.text


def _without_fuzziness(token: str) -> str:
    """A brace that starts no count is a plain character. `regex` reads `{e}` as "with errors"."""
    return r"\{" if token == "{" else token


def _posix_set(token: str) -> str:
    """In POSIX a backslash in a set stands for itself, where Python escapes with it."""
    if re.search(r"\[([.=]).+\1\]|\[:[<>]:", token[1:]):
        raise ValueError("[. .], [= =] and [:<:] are not supported")
    return token if _is_python_set(token) else token.replace("\\", r"\\")


def _is_python_set(token: str) -> bool:
    """Whether it is a set such as `[\\w-]`, whose backslash is surely meant as an escape."""
    escaped = "".join(re.findall(r"\\(.)", token[1:-1], re.S))
    return token.startswith("[") and re.search(r"[\w\]-]", escaped) is not None


class _Writer:
    """Builds an expression in which a second quantifier applies to the result of the first.

    So `a+?` is `(?:a+)?`. Python would read the second one as making the first lazy or possessive.
    """

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._open_groups: list[int] = []
        self._last_item: int | None = None  # where the last character, set or group starts
        self._is_repeated = False

    @property
    def text(self) -> str:
        return "".join(self._pieces)

    @property
    def can_repeat(self) -> bool:
        return self._last_item is not None

    def add(self, piece: str) -> None:
        self._last_item, self._is_repeated = len(self._pieces), False
        if piece in ("(", "(?"):
            self._open_groups.append(len(self._pieces))
        if piece in ("(", "(?", "|"):
            self._last_item = None
        elif piece == ")" and self._open_groups:
            self._last_item = self._open_groups.pop()
        self._pieces.append(piece)

    def repeat(self, sign: str) -> None:
        if self._is_repeated and self._last_item is not None:
            self._pieces.insert(self._last_item, "(?:")
            self._pieces.append(")")
        self._pieces.append(sign)
        self._is_repeated = True
