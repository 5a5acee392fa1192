"""Finding out which families of rules for Universal Dependencies a treebank already passes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import polars as pl

from ucslint.config.settings import Settings
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError
from ucslint.formats.catalog import FORMATS
from ucslint.model.labels.published_labels import is_universal
from ucslint.schema.drafts import named_as_drafts
from ucslint.schema.sections import Section
from ucslint.schema.survey import Run, Survey, summed
from ucslint.wording import listing, plural

_LANGUAGE = "ud-language"
_FAMILIES = ("ud", "ud-guidelines", _LANGUAGE)


def ud_sections(
    survey: Survey, session: Session, targets: Sequence[Target], run: Run
) -> Iterator[Section]:
    """A family is turned on if it finds no error. Drafts are not held to it."""
    conllu = {path for path, format in survey.formats.items() if format == "conllu"}
    files = _universal(survey, conllu - named_as_drafts(conllu))
    if not files:
        return
    targets = [each._replace(format=FORMATS["conllu"]) for each in targets if each.path in files]
    given = session.invocation.settings
    settings = Settings(format="conllu", encoding=given.encoding, quiet=given.quiet, max_per_rule=1)

    def session_with(settings: Settings) -> Session:
        return Session(session.invocation._replace(settings=settings, isolated=True, plugins=()))

    languages, obstacle = _languages(session_with(replace(settings, select=(_LANGUAGE,))), targets)
    options = {_LANGUAGE: {"language": languages.pop()}} if len(languages) == 1 else {}
    tried = _FAMILIES if options or not obstacle else _FAMILIES[:-1]
    report = run(session_with(replace(settings, select=tried, options=options)), targets)
    totals: Counter[tuple[str, str]] = Counter()
    for (rule, severity), count in (item for each in report.files for item in each.totals.items()):
        totals[rule.partition("/")[0], severity] += count
    passed = [] if report.problems else [name for name in tried if not totals[name, "error"]]
    lines = [
        f"{name} is {'on' if name in passed else 'off'}: it finds {_found(totals, name)}."
        for name in tried
    ]
    if _LANGUAGE not in tried:
        lines.append(f"{_LANGUAGE} is off, since it cannot run: {obstacle}.")
    elif _LANGUAGE in passed:
        lines.append(f"{_LANGUAGE} needs udtools beside ucslint, in the hook and in CI too.")
    if passed != list(_FAMILIES):
        lines.append("To see what a family finds, run ucslint --select FAMILY.")
    text, others = "\n".join(lines), conllu - files
    chosen = {"extend-select": passed or None}
    yield Section(files, others, None, chosen, {"extend-select": text}, summary=text)
    if options and _LANGUAGE in tried:
        yield Section(files, others, _LANGUAGE, options[_LANGUAGE])


def _universal(survey: Survey, files: set[str]) -> set[str]:
    """The files whose tags and relations are mostly those of UD."""
    counts: dict[str, dict[str, Counter[str]]] = {path: {} for path in files}
    uses = survey.uses.filter(pl.col("path").is_in(files))
    for path, kind, label, times in summed(uses, "path", "role", "label"):
        counts[path].setdefault(kind, Counter())[label] += times
    return {path for path, own in counts.items() if is_universal(own)}


def _languages(session: Session, targets: Sequence[Target]) -> tuple[set[str], str]:
    """The languages that ud-language reads from the files' names, and why it fails on any."""
    languages, obstacle = set(), ""
    for target in targets:
        try:
            rules = session.rules_of(target).by_name.values()
        except UsageError as error:
            obstacle = obstacle or str(error)
        else:
            options = next(each.arguments[0] for each in rules if each.rule.family == _LANGUAGE)
            languages.add(vars(options)["code"])
    return languages, obstacle


def _found(totals: Counter[tuple[str, str]], family: str) -> str:
    counts = ((totals[family, kind], kind) for kind in ("error", "warning"))
    return listing(plural(count, kind) for count, kind in counts if count) or "nothing"
