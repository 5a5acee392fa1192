from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ucslint import Example, Finding, rule
from ucslint.model.dependencies.dependency import Column
from ucslint.model.dependencies.token_columns import Tokens
from ucslint.model.file import DEPENDENCY_FORMATS
from ucslint.model.labels.value_lists import features_in, likeliest, with_feature_replaced
from ucslint.wording import quote

_CONFIG = """
[options."policy/feature-inventory"]
by-tag.NOUN = ["Number"]
values.Number = ["Sing", "Plur"]
"""
_OWLS = "1→Owls→owl→NOUN→NNS→{}→0→root→_→_\n\n"


@dataclass(frozen=True)
class Options:
    by_tag: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    any_tag: tuple[str, ...] = ()
    values: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


@rule(
    "policy/feature-inventory",
    on=Tokens,
    enabled=False,
    options=Options,
    formats=DEPENDENCY_FORMATS,
    valid=Example("a.conllu", _OWLS.format("Number=Plur"), config=_CONFIG),
    invalid=Example("a.conllu", _OWLS.format("Number=Plru"), config=_CONFIG, at=(1, 21)),
)
def check(tokens: Tokens, options: Options) -> Iterator[Finding]:
    """A token has only the features that your project lists for its tag.

    `ucslint --init` learns the lists. `by-tag` has the features of each tag (UPOS or CPOSTAG), and
    `any-tag` those that go with all, such as `Typo`. `values` has the values of each feature. A tag
    or a feature without a list allows anything. In CoNLL-X an item without `=` is a feature too.
    """
    kinds = tokens.frame.drop_nulls("features").group_by("tag", "features").agg("row")
    for tag, features, rows in kinds.iter_rows():
        for name, wrong, meant, message, key in _faults(tag or "_", features, options):
            advice = f"correct it, or add it to `{key}` in the configuration"
            for row in rows:
                suggestion = None
                if meant:
                    advice, is_sorted = f"did you mean {quote(meant)}?", tokens.format == "conllu"
                    right = with_feature_replaced(features, name, wrong, meant, is_sorted=is_sorted)
                    sentence, token = tokens.locate(row)
                    suggestion = sentence.suggest(token, "features", right)
                yield tokens.finding(
                    row, message, column=Column.FEATS, help=advice, suggestion=suggestion
                )


def _faults(
    tag: str, features: str, options: Options
) -> Iterator[tuple[str, str, str | None, str, str]]:
    """The feature, its wrong name or value, what was meant, the message and the list's key."""
    given = dict(features_in(features))
    allowed = (*options.by_tag[tag], *options.any_tag) if tag in options.by_tag else given
    for name, values in given.items():
        if name not in allowed:
            meant = likeliest(name, [each for each in allowed if each not in given])
            message = f"the feature {quote(name)} is not listed for the tag {quote(tag)}"
            yield name, name, meant, message, f"by-tag.{tag}"
        elif listed := options.values.get(name):
            for value in (each for each in values if each not in listed):
                message = f"the value {quote(value)} is not listed for the feature {quote(name)}"
                yield name, value, likeliest(value, listed), message, f"values.{name}"
