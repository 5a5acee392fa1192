"""From "this field should have that value" to the exact edit, in each format of sentences.

There is one module for each family of formats. Its `edits` are empty where the file has no such
field, already has the value, or cannot hold it.
"""

from collections.abc import Mapping

from ucslint.findings.suggestion import Suggestion
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.editing import brackets, dependencies, export, xml
from ucslint.model.sentence import Field, Sentence
from ucslint.model.trees.export import ExportSentence
from ucslint.model.trees.ftb import FtbSentence
from ucslint.model.trees.markup import XmlTree
from ucslint.model.trees.tree import Tree
from ucslint.wording import listing, quote, visible


def suggest(
    sentence: Sentence, index: int, field: Field, value: str, old: str | None
) -> Suggestion | None:
    """What `Sentence.suggest` does."""
    if isinstance(sentence, DependencySentence):
        edits = dependencies.edits(sentence, index, {field: value}, old)
    elif isinstance(sentence, ExportSentence):
        edits = export.edits(sentence, index, field, value, old)
    elif isinstance(sentence, XmlTree | FtbSentence):
        edits = xml.edits(sentence, index, field, value, old)
    else:
        assert isinstance(sentence, Tree)
        edits = brackets.edits(sentence, index, field, value, old)
    return Suggestion(_title(field, value, old), tuple(edits)) if edits else None


def suggest_together(
    sentence: DependencySentence, token: int, values: Mapping[Field, str]
) -> Suggestion | None:
    """One suggestion for several fields of a token, such as its head and its relation."""
    edits = dependencies.edits(sentence, token, values, None)
    title = listing(_title(field, value, None) for field, value in values.items())
    return Suggestion(title, tuple(edits)) if edits else None


def _title(field: Field, value: str, old: str | None) -> str:
    if not value:
        return f"remove the {field} {visible(old)}" if old else f"remove its {field}"
    if field in ("tag", "fine tag"):
        return f"tag it {visible(value)}"
    if field == "head":
        return f"attach it to token {value}" if value != "0" else "make it the root"
    return f"make its {field} {quote(value) if field in ('word', 'lemma') else visible(value)}"
