"""Corpora for the examples, just large enough to show what is usual."""

from collections.abc import Callable

from ucslint import Example

_SIZE = 400
_WRITTEN = ("form", "tag", "head", "relation", "features", "deps")
_COLUMNS = (
    "id",
    "form",
    "lemma",
    "tag",
    "fine tag",
    "features",
    "head",
    "relation",
    "deps",
    "misc",
)


def trees(usual: str, odd: str = "", *, at: int | None = None) -> Example:
    """`usual` has a `{}` for a number, so that no two trees are alike. `at` is a column."""
    lines = [*(usual.format(n) for n in range(_SIZE)), *filter(None, [odd])]
    text = f"{_SIZE} trees like `{usual.format('')}`" + (f", and then `{odd}`" if odd else "")
    return Example(
        "a.mrg", _described_content("\n".join(lines), text), at=(_SIZE + 1, at) if at else None
    )


def sentences(
    usual: str, odd: str = "", *, at: tuple[int, str] | None = None, has_deps: bool = False
) -> Example:
    """Each token is `form/tag/head/relation`, and then perhaps `/features` and `/deps`.

    `at` is the number of a token and the name of a field. With `has_deps` the file is CoNLL-U, and
    DEPS repeats the head and the relation unless it is given.
    """
    rows = [
        [_fields(n, token, has_deps) for n, token in enumerate(each.split(), 1)]
        for each in filter(None, [usual, odd])
    ]
    first, *last = ("".join("\t".join(row) + "\n" for row in each) for each in rows)
    content = "\n".join([*map(first.format, range(_SIZE)), *last])
    text = f"{_SIZE} sentences like `{usual.format('')}`" + (f", and then `{odd}`" if odd else "")
    names = "/".join(_WRITTEN[: max(each.count("/") for each in f"{usual} {odd}".split()) + 1])
    place = None
    if at is not None:
        before = rows[-1][at[0] - 1][: _COLUMNS.index(at[1])]
        place = _SIZE * (len(rows[0]) + 1) + at[0], sum(len(each) + 1 for each in before) + 1
    name = "a.conllu" if has_deps else "a.conll"
    return Example(name, _described_content(content, f"{text} ({names})"), at=place)


def _fields(number: int, token: str, has_deps: bool) -> list[str]:
    fields = dict(zip(_WRITTEN, token.split("/"), strict=False), id=str(number))
    fields["fine tag"] = fields["tag"]
    if has_deps:
        fields.setdefault("deps", f"{fields['head']}:{fields['relation']}")
    return [fields.get(name, "_") for name in _COLUMNS]


def _described_content(content: str, description: str) -> Callable[[], bytes]:
    def make() -> bytes:
        return content.encode() + b"\n"

    make.__doc__ = description
    return make
