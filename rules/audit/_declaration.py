"""The decorator that declares a rule of this family, and the gatherer that they share."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import wraps
from typing import Any, NamedTuple

from ucslint import Finding, rule
from ucslint.model.sentence import Columns, Deferred
from ucslint.plugins.declaration import Gatherer, Remark, Rule
from ucslint.wording import listing

from ._corpus import Corpus, Options
from ._schemes import schemes
from ._summary import Summary, summary_of

_Found = Finding | Deferred | Remark
_Check = Callable[[Corpus, Options], Iterable[_Found]]

# While one rule runs Python code, Polars has the other cores work for a second one.
_THREADS = 2


class _Corpora(NamedTuple):
    corpora: list[Corpus]
    remarks: list[Remark]


def _corpora(files: Mapping[str, list[Summary]]) -> _Corpora:
    """A corpus for each format and scheme, and remarks on files judged separately or left out."""
    by_format: dict[str, list[Summary]] = {}
    for summary in (each for path in sorted(files) for each in files[path]):
        if summary.labels.height:
            by_format.setdefault(summary.format, []).append(summary)
    corpora: list[Corpus] = []
    remarks: list[str] = []
    for summaries in by_format.values():
        own = [Corpus(summaries, paths) for paths in schemes(summaries)]
        remarks += (
            f"the audit judged {listing(sorted(each.paths))} apart from the other files, "
            "which have other labels"
            for each in own[1:]
        )
        corpora += own
    for corpus in corpora:
        corpus.others = [each for each in corpora if each is not corpus]
    if drafts := [path for each in corpora for path in each.drafts]:
        remarks.append(
            f"the audit left out {listing(drafts)}, where most sentences repeat those of other "
            "files and several have another analysis, as in a draft"
        )
    return _Corpora(corpora, list(map(Remark, remarks)))


def _most_threads(run: _Corpora) -> int:
    """Each thread has its own counts, which a large corpus has no memory to spare for."""
    return _THREADS if all(each.is_small for each in run.corpora) else 1


_GATHERER = Gatherer("audit", Columns, summary_of, _corpora, _most_threads=_most_threads)


def audit_rule(name: str, **more: Any) -> Callable[[_Check], Rule]:
    """Like `rule`, for a check that is called with each `Corpus` of the run and the `Options`."""

    def declare(check: _Check) -> Rule:
        @wraps(check)
        def check_each(run: _Corpora, options: Options) -> Iterator[_Found]:
            yield from run.remarks
            for corpus in run.corpora:
                if not more.get("formats") or corpus.format in more["formats"]:
                    yield from check(corpus, options)

        return rule(
            name,
            on=Columns,
            severity="warning",
            enabled=False,
            options=Options,
            gather=_GATHERER,
            across_files=True,
            **more,
        )(check_each)

    return declare
