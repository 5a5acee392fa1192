import re
from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ..dependency._examples import HUNT, OWLS, conll

_ENHANCED = re.compile(r"\t[0-9.]+:")


@rule(
    "conll/conllu",
    on=ConllSentence,
    formats=["conll"],
    fold=lambda group: group.first,
    valid=conll(OWLS, HUNT),
    invalid=conll("1-2 Owls'll _", OWLS, "2 'll 0", at=(1, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A file that is checked as CoNLL-X uses nothing that only CoNLL-U has.

    Ranges such as `2-3`, empty nodes and enhanced dependencies stop a CoNLL-X reader. This is
    reported once; those lines are skipped and the tokens are still checked.
    """
    signs = [(row, f"the token id {quote(row.id)}") for row in sentence.ranges]
    signs += [(row, f"the token id {quote(row.id)}") for row in sentence.empty_nodes]
    if _ENHANCED.search("\t".join(["", *(sentence.projective_heads or ())])):
        signs += [
            (row, "enhanced dependencies in column 9")
            for row in sentence.words
            if _ENHANCED.match("\t" + row.fields[Column.PHEAD])
        ]
    for row, sign in signs:
        yield sentence.finding_on(
            row,
            Column.ID,
            f"this is CoNLL-U, not CoNLL-X: it has {sign}",
            help="convert it to CoNLL-X, or check it with --format conllu",
            group="conllu",
        )
