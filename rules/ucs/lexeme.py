from collections.abc import Iterator

from ucslint import Batch, Example, rule, throughout
from ucslint.model.tables.rows import Rows, text
from ucslint.wording import quote


@rule(
    "ucs/lexeme",
    on=Rows,
    fold=throughout,
    severity="warning",
    valid=Example("a.ds", "id→l1→l2→f→f1→f2→N\n1→strong→green tea→4→20→9→900"),
    invalid=Example("a.ds", "id→l1→l2→f→f1→f2→N\n1→strong→tea →4→20→9→900", at=(2, 10)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """A lexeme is not empty and has no blanks around it.

    `"tea "` and `"tea"` are two lexemes to UCS, which splits their counts. Blanks inside a lexeme
    are fine. `--unsafe-fixes` trims the others, which may reveal a repeated pair type.
    """
    for name in (name for name in ("l1", "l2") if rows.header.has(name)):
        lexeme = text(name)
        odd = rows.narrow((lexeme < "!") | lexeme.str.ends_with(" "))
        if not odd:
            continue
        is_empty = lexeme.str.strip_chars(" ") == ""
        yield odd.where(is_empty).report(
            name, lambda row: f"the lexeme {row.name} is empty", help="supply it, or drop the row"
        )
        yield odd.where(~is_empty & (lexeme.str.strip_chars(" ") != lexeme)).report(
            name,
            lambda row: f"the lexeme {quote(row.text)} has blanks around it",
            help="remove them",
            group="blanks",
            suggest=lambda row: row.text.strip(" "),
            fix=rows.fix(name, "trim the lexemes", r"\A +(?=[^ ])|(?<=[^ ]) +\Z", ""),
        )
