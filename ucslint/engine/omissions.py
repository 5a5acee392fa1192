"""Remarks on what a run did not check, although its user may think that it did."""

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ucslint.config.selection import is_on
from ucslint.config.settings import FileSettings
from ucslint.engine.discover import files_in
from ucslint.engine.plan import Plan
from ucslint.engine.session import Session
from ucslint.findings.results import FileResult
from ucslint.formats.identify import has_known_suffix
from ucslint.formats.names import stem_and_suffix
from ucslint.wording import listing, plural

# The rules whose options `--init` writes for each file that it can.
_SCHEMA_RULES = ("policy/label-inventory", "ucs/schema-required")
# An ignored folder may be huge, and is looked at only for the sake of a remark.
_MAX_IGNORED = 20_000


def remarks_on_omissions(session: Session, results: Sequence[FileResult]) -> Iterator[str]:
    checked = [each for each in results if each.status == "checked"]
    if ignored := sorted(_ignored_corpus_files(session, checked)):
        yield (
            f"{plural(len(ignored), 'file')} that Git ignores {_were(ignored)} not checked: "
            f"{listing(ignored)}; name a file to check it"
        )
    if bare := list(_without_schema(session, checked)):
        yield (
            f"{listing(bare)} {_were(bare)} checked without a schema, though other files have one; "
            "see the `files` of the configuration's overrides"
        )


def _were(files: Sequence[str]) -> str:
    return "was" if len(files) == 1 else "were"


def _ignored_corpus_files(session: Session, checked: Iterable[FileResult]) -> set[str]:
    """The ignored files in named folders whose suffix is one of ours, or that of a checked file."""
    if not (session.ignored and session.invocation.are_paths_named):
        return set()
    suffixes = {stem_and_suffix(os.path.basename(each.path))[1] for each in checked} - {""}
    files = (file for path in session.ignored for file in files_in(path, session.is_excluded))
    return {
        path
        for path in islice(files, _MAX_IGNORED)
        for name in [os.path.basename(path)]
        if has_known_suffix(name) or stem_and_suffix(name)[1] in suffixes
    }


def _without_schema(session: Session, checked: Iterable[FileResult]) -> Iterator[str]:
    if not any(plan.overrides for plan in session.plans):
        return
    verdicts: dict[tuple[Plan, str], bool] = {}
    for each in checked:
        key = session.plan(os.path.abspath(each.path)), each.format or ""
        if key not in verdicts:
            verdicts[key] = any(_lacks_options(session, name, *key) for name in _SCHEMA_RULES)
        if verdicts[key]:
            yield each.path


def _lacks_options(session: Session, name: str, plan: Plan, format: str) -> bool:
    """Whether a rule is off for a file only because its options are in an override for others."""
    if not any(name in each.options for each in plan.overrides) or "fragments" in format:
        return False
    rule, with_options = session.registry[name], [FileSettings(options={name: {}}), *plan.layers]
    is_off = not is_on(rule, plan.layers)
    return is_off and is_on(rule, with_options) and session.registry.applies(name, format)
