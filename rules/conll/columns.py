from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.dependencies.conll import OddLine

from ..dependency._lines import column_faults

_COLUMNS = "ID FORM LEMMA CPOSTAG POSTAG FEATS HEAD DEPREL, and PHEAD PDEPREL or neither"


@rule(
    "conll/columns",
    on=OddLine,
    formats=["conll"],
    essential=True,
    valid=Example("a.conll", "1→Yes→_→UH→UH→_→0→root"),
    invalid=Example("a.conll", "1→Yes→UH→UH→_→0→root", at=(1, 1)),
)
def check(odd: OddLine) -> Iterator[Finding]:
    """Each line is a token of ten columns, or of eight throughout, separated by TABs.

    No column is empty: `_` stands for no value. There are no markup lines.
    """
    if odd.fields and odd.layout.separator == "mixed":
        message = "the columns are separated by a mixture of TABs and spaces"
        yield odd.finding(message, help="use single TABs", group="separator")
    yield from column_faults(odd, "CoNLL-X", _COLUMNS)
