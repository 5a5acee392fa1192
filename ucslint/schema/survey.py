"""Reading a corpus, and keeping what a schema is learnt from."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from typing import Any

import polars as pl

from ucslint.config.settings import Settings
from ucslint.engine.gathering import gather
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.results import Report
from ucslint.model.dependencies.token_columns import Tokens
from ucslint.model.file import DEPENDENCY_FORMATS, TEXT_FORMATS, TREE_FORMATS, Text
from ucslint.model.labels import split_label
from ucslint.model.labels.inventory import TOKEN_KINDS
from ucslint.model.sentence import Columns
from ucslint.model.tables.header import Header
from ucslint.model.tables.rows import Rows
from ucslint.model.text_block import TextBlock
from ucslint.model.trees.nodes import Nodes
from ucslint.model.trees.roles import declared_labels, top_phrases, with_roles
from ucslint.plugins.declaration import Gatherer
from ucslint.source.legacy import LATIN

# Fragments are made by a program, which invents labels.
_ANNOTATED = [f for f in (*TREE_FORMATS, *DEPENDENCY_FORMATS) if not f.endswith("fragments")]

Run = Callable[[Session, Sequence[Target]], Report]

_MOST_VALUES = 200
_USES = {
    "path": pl.Categorical(),
    "role": pl.Categorical(),
    "label": pl.Categorical(),
    "function": pl.Categorical(),
    "context": pl.UInt64(),
    "count": pl.UInt32(),
}


@dataclass(frozen=True)
class Survey:
    """What `--init` has collected from a corpus.

    Four frames have the columns of `LabelUse`, a `count` and a `path`:

    - `uses` has all labels. Its contexts are hashes.
    - `roots` has the top phrases of the trees.
    - `features` has FEATS as the label, and the token's tag as the function.
    - `columns` has the name of a column of CoNLL-U Plus as the role, and its value as the label.

    `declared` are the labels in the files' headers. `values` counts, for each block of a table's
    rows, the values of each string variable, or has None if they are many. `non_ascii` are the
    files for which the encoding matters, and `guessed` those that were read in a guessed one.
    """

    report: Report
    uses: pl.DataFrame
    roots: pl.DataFrame
    features: pl.DataFrame
    columns: pl.DataFrame
    declared: frozenset[str]
    variables: Mapping[str, Sequence[str]]
    values: Mapping[str, Sequence[Mapping[str, Mapping[str, int] | None]]]
    texts: Mapping[str, Text]
    non_ascii: frozenset[str]
    guessed: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def formats(self) -> dict[str, str]:
        files = self.report.files
        return {
            each.path: each.format for each in files if each.status == "checked" and each.format
        }


def summed(uses: pl.DataFrame, *keys: str) -> Iterator[Any]:
    """The values of some columns of a frame such as `uses`, each row with its count at the end."""
    return uses.group_by(keys).agg(pl.col("count").sum()).iter_rows()


def survey(session: Session, targets: Sequence[Target], run: Run) -> Survey:
    """Read the corpus. Files whose encoding is guessed are read again in it, as later runs will."""
    seen = _read(session, targets, run, session.invocation.settings.encoding)
    guessed = _guessed_encodings(seen.texts)
    for encoding in sorted(set(guessed.values())):
        some = [target for target in targets if guessed.get(target.path) == encoding]
        again = _read(session, some, run, encoding)
        is_kept = ~pl.col("path").is_in([target.path for target in some])
        results = {each.path: each for each in again.report.files if guessed.get(each.path)}
        files = tuple(results.get(each.path, each) for each in seen.report.files)
        seen = replace(
            seen,
            report=replace(seen.report, files=files),
            uses=pl.concat([seen.uses.filter(is_kept), again.uses]),
            roots=pl.concat([seen.roots.filter(is_kept), again.roots]),
            features=pl.concat([seen.features.filter(is_kept), again.features]),
            columns=pl.concat([seen.columns.filter(is_kept), again.columns]),
            declared=seen.declared | again.declared,
            variables={**seen.variables, **again.variables},
            values={**seen.values, **again.values},
        )
    return replace(seen, guessed=guessed)


def is_legacy(text: Text) -> bool:
    """Whether a file is in one encoding, which is not UTF-8 and which nothing states."""
    is_unstated = text.format in TEXT_FORMATS and not text.encoding_is_stated
    return is_unstated and text.legacy_lines.lines > 0 and not text.unicode_lines.lines


def _guessed_encodings(texts: Mapping[str, Text]) -> dict[str, str]:
    """The files in a script other than Latin, with the encoding of each.

    A file with too little text for a guess gets the encoding that most others have.
    """
    own = {path: text.likely_encoding for path, text in sorted(texts.items()) if is_legacy(text)}
    usual = Counter(each for each in own.values() if each not in (None, LATIN)).most_common(1)
    guesses = {path: each or (usual[0][0] if usual else None) for path, each in own.items()}
    return {path: each for path, each in guesses.items() if each and each != LATIN}


def _read(session: Session, targets: Sequence[Target], run: Run, encoding: str | None) -> Survey:
    given = session.invocation.settings
    settings = Settings(
        format=given.format, encoding=encoding, quiet=given.quiet, skip_unknown=given.skip_unknown
    )
    invocation = session.invocation._replace(settings=settings, isolated=True)
    # Each is named after the field of `Survey` that it fills.
    gatherers = [
        Gatherer("uses", Columns, _uses, _joined, _ANNOTATED),
        Gatherer("roots", Nodes, _roots, _joined, _ANNOTATED),
        Gatherer("features", Tokens, _features, _joined),
        Gatherer("columns", Tokens, _extra_columns, _joined),
        Gatherer("declared", Nodes, declared_labels, _united),
        Gatherer("variables", Header, lambda header: list(header.by_name), _first_of_each),
        Gatherer("values", Rows, _values),
        Gatherer("texts", Text, lambda text: text, _first_of_each),
        Gatherer("non-ascii", TextBlock, lambda block: not block.data.isascii() or None, frozenset),
    ]
    report, data = gather(invocation, targets, gatherers, run)
    return Survey(report, **{name.replace("-", "_"): each for name, each in data.items()})


def _first_of_each(by_path: Mapping[str, list[Any]]) -> dict[str, Any]:
    return {path: items[0] for path, items in by_path.items()}


def _united(by_path: Mapping[str, list[frozenset[str]]]) -> frozenset[str]:
    return frozenset().union(*chain.from_iterable(by_path.values()))


def _uses(block: Columns) -> pl.DataFrame:
    if isinstance(block, Nodes):
        children = block.by_label(lambda label: split_label(label.text or "").category, pl.String)
        below = pl.lit(children.shift(-1)).gather("row")
        word = pl.col("word").str.to_lowercase()
        return _counted(block, with_roles(block).with_columns(context=word.fill_null(below)))
    word = pl.col("form").str.to_lowercase()
    frames = (
        block.frame.select(
            "sentence",
            role=pl.lit(kind),
            label=column,
            function=pl.lit(""),
            context=pl.coalesce("tag", "fine_tag") if kind == "relation" else word,
        )
        for column, kind in TOKEN_KINDS.items()
    )
    return _counted(block, pl.concat(frames).drop_nulls("label"))


def _roots(nodes: Nodes) -> pl.DataFrame:
    return _counted(nodes, top_phrases(nodes).with_columns(context=0))


def _features(tokens: Tokens) -> pl.DataFrame:
    label = pl.col("features").fill_null("_")
    rows = tokens.frame.select("sentence", role=pl.lit(""), label=label, function="tag", context=0)
    return _counted(tokens, rows)


def _extra_columns(tokens: Tokens) -> pl.DataFrame | None:
    frames = [
        pl.DataFrame({"sentence": tokens.frame["sentence"], "label": tokens.frame[name]})
        .drop_nulls()
        .with_columns(role=pl.lit(name), function=pl.lit(""), context=0)
        for name in tokens.extra_columns
    ]
    return _counted(tokens, pl.concat(frames)) if frames else None


def _counted(block: Columns, rows: pl.DataFrame) -> pl.DataFrame:
    return (
        rows.with_columns(
            pl.col("context").hash(), path=block.addresses["path"].gather(rows["sentence"])
        )
        .group_by("path", "role", "label", "function", "context")
        .len("count")
        .with_columns(pl.col("role").cast(pl.String))
        .cast(pl.Schema(_USES))
    )


def _joined(by_path: Mapping[str, list[pl.DataFrame]]) -> pl.DataFrame:
    return pl.concat([pl.DataFrame(schema=_USES), *chain.from_iterable(by_path.values())])


def _values(rows: Rows) -> dict[str, dict[str, int] | None]:
    columns = (rows.frame[variable.name] for variable in rows.header.prefixed("f"))
    return {
        column.name: dict(column.value_counts(name="#count").rows())
        if column.n_unique() <= _MOST_VALUES
        else None
        for column in columns
    }
