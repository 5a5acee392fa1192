"""Dependency sentences as columns, with a row for each token."""

from ucslint.model.sentence import Columns

__all__ = ["Tokens"]

_OWN_COLUMNS = (
    *("row", "sentence", "index", "head", "is_root"),
    *("form", "lemma", "tag", "fine_tag", "features", "relation"),
)


class Tokens(Columns):
    """Sentences of any dependency format. Ranges and empty nodes have no row.

    `frame` has the text columns `form`, `lemma`, `tag`, `fine_tag`, `features` and `relation`,
    which are null where the file has `_` or no such column; only a `form` may be `_`. `head` is
    the head's row, or null. `is_root` says that the head is 0. A column that CoNLL-U Plus adds
    has its declared name, such as `PARSEME:MWE`.

    >>> from ucslint.testing import model_of
    >>> rows = ["1→Owls→owl→NOUN→_→Number=Plur→2→nsubj→_→_", "2→hunt→hunt→VERB→_→_→0→root→_→_"]
    >>> tokens = model_of(Tokens, "a.conllu", *rows)
    >>> tokens.frame.filter(relation="nsubj").select("row", "form", "head").rows()
    [(0, 'Owls', 1)]
    >>> tokens.finding(0, "a subject").span.line
    1
    """

    @property
    def extra_columns(self) -> list[str]:
        """The names of the columns that CoNLL-U Plus adds."""
        sentences = map(self._sentence_at, range(len(self._paths)))
        names = (name for each in sentences for name in getattr(each, "extra_columns", ()))
        return [name for name in dict.fromkeys(names) if name not in _OWN_COLUMNS]
