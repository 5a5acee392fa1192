from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.settings.params import Computed, Parameters, Section, SetItems
from ucslint.wording import did_you_mean, nearest, quote

from ._examples import parameters
from ._schema import SCHEMA, UNKNOWN_WORD_MODEL
from ._spelling import respelt


@rule(
    "params/value",
    on=Parameters,
    valid=parameters("punct='move',"),
    invalid=parameters("punct='mvoe',", at=(3, 7)),
)
def check(params: Parameters) -> Iterator[Finding]:
    """Each value has the type and range of its key, or is one of its choices.

    The parser checks few of them on loading, and fails on others hours into a run. The names of
    transformations and the existence of paths are not checked.
    """
    for written, span in params.unquoted:
        message = f"{quote(str(written))} has no quotes, so Python takes it for an unknown name"
        yield Finding(message, span, help="put a string in quotes, or write True, False or None")
    for kind, section in params.sections():
        expectations = SCHEMA[kind]
        if kind == "postagging" and section.literal("method") == "unknownword":
            expectations = {**expectations, "model": UNKNOWN_WORD_MODEL}
        for key, _, value in section.settings.values():
            expected = expectations.get(key)
            if expected is not None and value.is_known and not expected.accepts(value.data):
                advice, suggestion = f"write {expected.description}", None
                if isinstance(value.data, str):
                    advice = did_you_mean(value.data, expected.choices, advice)
                    meant = nearest(value.data, expected.choices)
                    suggestion = respelt(value.span, value.data, meant)
                yield Finding(
                    f"{key} cannot be {_shown(value.data)}",
                    value.span,
                    help=advice,
                    suggestion=suggestion,
                )


def _shown(data: object) -> str:
    if isinstance(data, str):
        return quote(data)
    if isinstance(data, Computed):
        return str(data.value)
    if isinstance(data, Section):
        return "a dictionary"
    if isinstance(data, list):
        return "this set" if isinstance(data, SetItems) else "this sequence" if data else "empty"
    return (
        "such a large number"
        if isinstance(data, int) and data.bit_length() > 128
        else repr(data)[:60]
    )
