from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import listing

from ._conventions import notation
from ._examples import HEADER, HUNT, OWLS, conllu
from ._suggestions import rewriting

_OF_WORDS = [column for column in Column if Column.FORM < column < Column.MISC]
_EXCEPTIONS = {Column.FEATS: "Typo=Yes"}


@rule(
    "conllu/unused-field",
    on=ConllSentence,
    formats=["conllu"],
    valid=conllu(HEADER, OWLS, HUNT, "2.1 _ _ VERB _ _ _ _ 2:conj _"),
    invalid=conllu(HEADER, OWLS, HUNT, "2.1 _ _ VERB _ _ 2 _ 2:conj _", at=(5, 18)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A multiword token has only FORM and MISC, and an empty node has no HEAD or DEPREL.

    The rest is `_`, since it belongs to words. A misspelt multiword token may have `Typo=Yes`
    in FEATS.
    """
    for rows, kind, unused in (
        (sentence.ranges, "a multiword token", _OF_WORDS),
        (sentence.empty_nodes, "an empty node", [Column.HEAD, Column.DEPREL]),
    ):
        for row in rows:
            filled = [c for c in unused if row.fields[c].strip() not in ("_", _EXCEPTIONS.get(c))]
            if filled and row.is_read:
                message = f"{kind} has {listing(column.name for column in filled)}"
                advice = "write _ there; only words have such a value"
                habit = notation(sentence, message, advice)
                yield sentence.finding_on(
                    row,
                    filled[0],
                    message,
                    help=advice,
                    habit=habit,
                    suggestion=rewriting(row, dict.fromkeys(filled, "_")),
                )
