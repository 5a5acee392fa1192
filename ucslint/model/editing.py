"""From "this field should have that value" to the exact edit, in each format of sentences."""

from ucslint.findings.suggestion import Edit, Suggestion
from ucslint.model.dependency import Column, DependencySentence
from ucslint.model.sentence import Field, Sentence

_COLUMNS: dict[Field, Column] = {
    "word": Column.FORM,
    "lemma": Column.LEMMA,
    "tag": Column.UPOS,
    "fine tag": Column.XPOS,
    "features": Column.FEATS,
    "head": Column.HEAD,
    "relation": Column.DEPREL,
}


def suggest(
    sentence: Sentence, index: int, field: Field, value: str, old: str | None
) -> Suggestion | None:
    if not isinstance(sentence, DependencySentence) or field not in _COLUMNS:
        return None
    title = f"tag it {value}" if field.endswith("tag") else f"make its {field} {value}"
    return Suggestion(title, (Edit(*sentence.span_of(index, _COLUMNS[field]), value),))
