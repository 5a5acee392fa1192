from collections.abc import Iterator

from ucslint import Fault, Finding, Related, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.model.dependencies.surface import mismatches
from ucslint.wording import quote

from ._conventions import marks_spacing, notation
from ._examples import HUNT, OWLS, VALID, conllu
from ._range_ends import wrong_end_before
from ._suggestions import changing_misc

_SPACING = (
    "SpaceAfter=No does not follow the text",
    "the text cannot be rebuilt from the tokens; mark each token that no space follows",
)
_FORMS = (
    "the forms are not those of the text",
    "programs that align tokens with the text fail; keep the original under another name",
)


@rule(
    "conllu/text",
    on=ConllSentence,
    formats=["conllu"],
    valid=VALID,
    invalid=conllu("# text = Owls hide", OWLS, HUNT, at=(3, 3)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """`# text` is the forms of the tokens, with a space after each that lacks `SpaceAfter=No`.

    A multiword token counts in place of its words. Scorers align a parse with the gold standard by
    this text. A sentence whose forms are all `_`, as in a corpus whose text may not be distributed,
    is not compared.
    """
    for kind, row, span, found in mismatches(sentence):
        if kind in ("form", "rest") and (cause := wrong_end_before(sentence, row, Fault(*_FORMS))):
            yield cause
            continue
        if kind not in ("form", "rest") and not sentence.has_column(Column.MISC):
            continue
        suggestion = None
        form, column, wording = quote(row.fields[Column.FORM]), Column.FORM, _FORMS
        if kind == "form":
            there = f"has {quote(found)} there" if found else "ends before it"
            message = f"the form is {form}, but the text {there}"
            advice = "correct the form or the text, or restore a lost line"
        elif kind == "rest":
            message = f"the text goes on after the last token: {quote(found)}"
            advice = "restore the lost tokens, or shorten the text"
        elif kind == "space":
            message = f"{form} has SpaceAfter=No, but a space follows it in the text"
            advice, column, wording = "remove SpaceAfter=No, or the space", Column.MISC, _SPACING
            suggestion = changing_misc(row, remove="SpaceAfter")
        else:
            message = f"no space follows {form} in the text, but it lacks SpaceAfter=No"
            advice, column, wording = "add SpaceAfter=No to its MISC", Column.MISC, _SPACING
            suggestion = changing_misc(row, remove="SpaceAfter", add="SpaceAfter=No")
        is_unmarked = wording is _SPACING and not marks_spacing(sentence)
        yield sentence.finding_on(
            row,
            column,
            message,
            help=advice,
            related=[Related(span, "in the text")],
            habit=notation(sentence, *wording) if is_unmarked else Fault(*wording),
            suggestion=suggestion,
        )
