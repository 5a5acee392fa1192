"""Edits in CoNLL-U, CoNLL-X and MST. Copies of a field in DEPS and `# text` change with it."""

from collections.abc import Mapping, Sequence

from ucslint.findings.suggestion import Edit
from ucslint.model.dependencies.conll import ConllSentence, Row, deps_of, edges_of
from ucslint.model.dependencies.dependency import COLUMN_OF_FIELD, Column, DependencySentence
from ucslint.model.editing.values import is_one_field, replaced
from ucslint.model.sentence import Field

# The relations to which DEPS adds a case marker or a conjunction, as in `obl:in`.
_TAKE_A_MARKER = ("acl", "advcl", "conj", "nmod", "obl")


def edits(
    sentence: DependencySentence, token: int, values: Mapping[Field, str], old: str | None
) -> list[Edit]:
    changes: dict[Column, str] = {}
    for field, value in values.items():
        column = COLUMN_OF_FIELD.get(field)
        if column is None or (current := _written(sentence, token, column)) is None:
            return []
        new = replaced(current, value, old)
        if new == "" and column in (Column.FEATS, Column.MISC):
            new = "_"
        if new is None or new == current:
            continue
        if not _can_hold(sentence, token, column, new):
            return []
        changes[column] = new
    in_text: list[Edit] = []
    if isinstance(sentence, ConllSentence) and sentence.format == "conllu":
        if deps := _new_deps(sentence, token, changes):
            changes[Column.DEPS] = deps
        if Column.FORM in changes:
            in_text = _text_edits(sentence, sentence.words[token], changes[Column.FORM])
    in_fields = (Edit(*sentence.span_of(token, column), new) for column, new in changes.items())
    return sorted((*in_text, *in_fields))


def _written(sentence: DependencySentence, token: int, column: Column) -> str | None:
    """A field as the file has it. None if it is absent, even if the reader has filled it in."""
    values: Sequence[str | None] | None = {
        Column.FORM: sentence.forms,
        Column.LEMMA: sentence.lemmas,
        Column.UPOS: sentence.tags,
        Column.XPOS: sentence.fine_tags,
        Column.FEATS: sentence.features,
        Column.HEAD: sentence.heads,
        Column.DEPREL: sentence.relations,
        Column.DEPS: sentence.deps,
        Column.MISC: sentence.misc,
    }[column]
    if values is None:
        return None
    value = values[token] or "_"
    if not isinstance(sentence, ConllSentence):
        return value if sentence.is_whole else None
    row, span = sentence.words[token], sentence.span_of(token, column)
    is_there = row.is_read and row.text[span.column - 1 : span.end_column - 1] == value
    return value if is_there else None


def _can_hold(sentence: DependencySentence, token: int, column: Column, value: str) -> bool:
    if column == Column.HEAD:
        return _can_attach(sentence, token, value)
    if column in (Column.FORM, Column.LEMMA) and isinstance(sentence, ConllSentence):
        row = sentence.words[token]
        if row.text.count("\t") + 1 >= len(row.fields):
            return all(map(is_one_field, value.split(" ")))
    return is_one_field(value)


def _can_attach(sentence: DependencySentence, token: int, head: str) -> bool:
    """Whether a head is 0, or a token that is not below this one."""
    numbers = {str(number): number - 1 for number in range(sentence.length + 1)}
    if head not in numbers or sentence.misnumbered():
        return False
    seen: set[int] = set()
    above: int | None = numbers[head]
    while above is not None and above >= 0 and above not in seen:
        seen.add(above)
        above = sentence.parents[above]
    return token not in seen


def _new_deps(sentence: ConllSentence, token: int, changes: Mapping[Column, str]) -> str | None:
    """DEPS with its copy of the basic edge changed, or None if that leaves it as it is."""
    deps = _written(sentence, token, Column.DEPS)
    head, relation = sentence.heads[token], _written(sentence, token, Column.DEPREL)
    if not (deps and head and relation and (edges := edges_of(deps))):
        return None
    marked = (each for each in edges if each[0] == head and each[1].startswith(f"{relation}:"))
    copy = (head, relation) if (head, relation) in edges else next(marked, None)
    if copy is None:
        return None
    new_relation = changes.get(Column.DEPREL, relation)
    if new_relation == relation or new_relation in _TAKE_A_MARKER:
        marker = copy[1].removeprefix(relation)
        is_marker = new_relation == relation or relation.partition(":")[0] in _TAKE_A_MARKER
        new_relation += marker if is_marker else ""
    new_edge = changes.get(Column.HEAD, head), new_relation
    if new_edge == copy:
        return None
    return deps_of({*edges, new_edge} - {copy})


def _text_edits(sentence: ConllSentence, word: Row, form: str) -> list[Edit]:
    """The same change in `# text`, unless the word is part of a range or the text differs."""
    text = sentence.comment("text")
    if text is None:
        return []
    end, last_in_range = text.text.find("=") + 1, 0
    for row in sentence.rows:
        first, _, last = row.id.partition("-")
        if not first.isdecimal() or len(row.id) > 20 or int(first) <= last_in_range:
            continue
        last_in_range = int(last) if last.isdecimal() else last_in_range
        start = text.text.find(row.fields[Column.FORM], end)
        if start < 0 or text.text[end:start].strip():
            break
        end = start + len(row.fields[Column.FORM])
        if row is word:
            return [Edit(text.line, start + 1, text.line, end + 1, form)]
    return []
