"""Corpora for the examples of this family."""

from ucslint import Example


def _document(encoding: str) -> str:
    """In UTF-8 it has 148 bytes, which the index writes as `CU`."""
    node = '<node id="0" word="ja" rel="--" begin="0" end="1"/>'
    declaration = f'<?xml version="1.0" encoding="{encoding}"?>'
    sentence = '<sentence sentid="1">ja</sentence>'
    return f"{declaration}\n<alpino_ds>{node}{sentence}</alpino_ds>\n"


def data(encoding: str, at: tuple[int, int] | None = None) -> Example:
    """The data of a corpus without an index. Real data is compressed too."""
    return Example("c.data.dz", _document(encoding), at=at)


def index(*entries: str, documents: int = 2, at: tuple[int, int] | None = None) -> Example:
    """An index from entries that are written with spaces for TABs, beside its data."""
    companions = {"c.data.dz": _document("UTF-8") * documents} if documents else {}
    return Example("c.index", "\n".join(entries).replace(" ", "→"), companions=companions, at=at)


FIRST = "1.xml A CU"
SECOND = "2.xml CU CU"
