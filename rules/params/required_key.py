from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.settings.params import Parameters
from ucslint.wording import listing, quote

from ._examples import parameters
from ._schema import STRICT, required, unknown_keys
from ._spelling import respelt


@rule(
    "params/required-key",
    on=Parameters,
    valid=parameters("postagging=dict(method='frog', model=''),"),
    invalid=parameters("postagging=dict(retag=True),", at=(3, 12)),
)
def check(params: Parameters) -> Iterator[Finding]:
    """The file has `stages`, `traincorpus`, `testcorpus` and `binarization`.

    `postagging` needs a `method` and a `model`, and for `unknownword` both thresholds.
    `relationalrealizational` needs `adjunctionlabel`, `ignorefunctions` and `ignorecategories`.
    """
    for kind, section in params.sections():
        misspelt = {meant: setting for setting, meant in unknown_keys(kind, section)}
        missing = [
            key
            for key in required(kind, section)
            if key not in section.settings and not section.is_open
        ]
        for key in (key for key in missing if key in misspelt and kind not in STRICT):
            yield Finding(
                f"the required key {key} is missing",
                misspelt[key].span,
                help=f"is {quote(misspelt[key].key)} a misspelling of it?",
                suggestion=respelt(misspelt[key].span, misspelt[key].key, key),
            )
        if absent := [key for key in missing if key not in misspelt]:
            yield Finding(
                f"{'the file' if kind == 'top level' else kind} lacks the required "
                f"{listing(absent)}",
                section.span,
                help=f"add {listing(f'{key}=...' for key in absent)}",
                size=len(absent),
            )
