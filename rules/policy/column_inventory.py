from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ucslint import Example, Finding, Span, Suggestion, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.labels.value_lists import likeliest, names_in_column
from ucslint.wording import quote

_CONFIG = """
[options."policy/column-inventory"]
columns."PARSEME:MWE" = ["VID", "VPC.full"]
"""
_GIVE_UP = "# global.columns = ID FORM PARSEME:MWE\n1→give→1:{}\n2→up→1\n\n"


@dataclass(frozen=True)
class Options:
    columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


@rule(
    "policy/column-inventory",
    on=ConllSentence,
    enabled=False,
    options=Options,
    formats=["conllu"],
    valid=Example("a.cupt", _GIVE_UP.format("VPC.full"), config=_CONFIG),
    invalid=Example("a.cupt", _GIVE_UP.format("VPC.ful"), config=_CONFIG, at=(2, 10)),
)
def check(sentence: ConllSentence, options: Options) -> Iterator[Finding]:
    """The columns that a file of CoNLL-U Plus adds hold only your project's labels.

    `columns` has a list for each, by its name in `# global.columns`; `ucslint --init` learns them.
    A value that is not listed whole is split at `;`, `:`, `|` and `,`. Numbers, `*` and `_` are
    always allowed, so `1:VID;2` needs only `VID`. A column without a list allows anything.
    """
    for column, listed in options.columns.items():
        for token, value in enumerate(sentence.extra_columns.get(column, ())):
            for name in () if value in listed else names_in_column(value):
                if name[0] in listed:
                    continue
                start = sentence.extra_span(token, column)
                span = Span.at(start.line, start.column + name.start(), len(name[0]))
                advice, suggestion = "correct it, or add it to `columns` in the configuration", None
                if meant := likeliest(name[0], listed):
                    advice = f"did you mean {quote(meant)}?"
                    suggestion = Suggestion.replacing(span, meant, f"write {meant}")
                message = f"the label {quote(name[0])} is not listed for the column {column}"
                yield sentence.finding(
                    message, token=token, span=span, help=advice, suggestion=suggestion
                )
