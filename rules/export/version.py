from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.trees.export import ExportVersion
from ucslint.wording import quote

from ._examples import CLAUSE, HUNT, OWLS, sentence


@rule(
    "export/version",
    on=ExportVersion,
    valid=sentence(OWLS, HUNT, CLAUSE, before="#FORMAT 3"),
    invalid=sentence(OWLS, HUNT, CLAUSE, before="#FORMAT 4", at=(1, 9)),
)
def check(found: ExportVersion) -> Iterator[Finding]:
    """All sentences are in one version of the format, the one that any `#FORMAT` line gives.

    Version 4 has a lemma column and version 3 has none. A program that trusts `#FORMAT`, or the
    first sentence, reads each later column as its neighbour.
    """
    version, usual, span = found.version, found.usual, found.span
    advice = "version 4 is the one with a lemma column"
    if version not in ("3", "4"):
        message = f"the version of the format is 3 or 4, not {quote(version)}"
        yield Finding(message, span, help=f"write #FORMAT 3 or #FORMAT 4; {advice}")
    elif usual is None or int(version) == usual:
        return
    elif found.is_stated:
        message = f"#FORMAT says {version}, but the sentences have the {usual + 2} columns"
        message += f" of version {usual}"
        yield Finding(message, span, help=f"write #FORMAT {usual}; {advice}", group="format")
    else:
        yield Finding(
            f"this sentence has the {int(version) + 2} columns of version {version}, "
            f"but the file has {usual + 2}",
            span,
            help=f"{'remove the' if version == '4' else 'add a'} lemma column after the word",
            record=found.record,
            group="sentences",
        )
