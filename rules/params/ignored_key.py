from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.settings.params import Parameters
from ucslint.wording import quote

from ._examples import parameters
from ._schema import STRICT, required, unknown_keys
from ._spelling import respelt


@rule(
    "params/ignored-key",
    on=Parameters,
    severity="warning",
    valid=parameters("punct='move',"),
    invalid=parameters("pnuct='move',", at=(3, 1)),
)
def check(params: Parameters) -> Iterator[Finding]:
    """The top level, the corpora and `binarization` have only keys that the parser uses.

    It silently ignores any other, and runs the experiment with the default. That includes `lemmas`,
    which is documented, and `pospa` and `revmarkov`, which are in disco-dop's sample.
    """
    for kind, section in params.sections():
        for setting, meant in unknown_keys(kind, section) if kind not in STRICT else ():
            if meant not in required(kind, section):
                advice = (
                    f"did you mean {quote(meant)}?"
                    if meant
                    else "remove it, or move it to its section"
                )
                yield Finding(
                    f"the parser ignores the key {quote(setting.key)} "
                    f"{'at the' if kind == 'top level' else 'in'} {kind}",
                    setting.span,
                    help=advice,
                    suggestion=respelt(setting.span, setting.key, meant),
                )
