from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.settings.params import Parameters
from ucslint.wording import quote

from ._examples import parameters
from ._schema import STRICT, unknown_keys
from ._spelling import respelt


@rule(
    "params/unknown-key",
    on=Parameters,
    valid=parameters(stages="dict(mode='pcfg')"),
    invalid=parameters(stages="dict(mdoe='pcfg')", at=(2, 14)),
)
def check(params: Parameters) -> Iterator[Finding]:
    """A stage, `postagging` and `relationalrealizational` have only keys that the parser knows.

    It refuses any other there. Correct the spelling, or move the key to its section.
    """
    for kind, section in params.sections():
        for setting, meant in unknown_keys(kind, section) if kind in STRICT else ():
            advice = f"did you mean {quote(meant)}?" if meant else "remove it"
            yield Finding(
                f"{quote(setting.key)} is not a key of {'a stage' if kind == 'stage' else kind}",
                setting.span,
                help=advice,
                suggestion=respelt(setting.span, setting.key, meant),
            )
