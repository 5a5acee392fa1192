from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.settings.params import Parameters
from ucslint.wording import did_you_mean, listing, nearest, quote

from ._examples import parameters
from ._spelling import respelt


@rule(
    "params/prune",
    on=Parameters,
    valid=parameters(stages="dict(name='pcfg'), dict(prune='pcfg')"),
    invalid=parameters(stages="dict(name='pcfg'), dict(prune='pfcg')", at=(2, 39)),
)
def check(params: Parameters) -> Iterator[Finding]:
    """`prune` names an earlier stage, or is True for the one before.

    So the first stage cannot be pruned. An unknown name fails only when parsing starts.
    """
    earlier: list[object] = []
    for stage in params.stages():
        prune = stage.literal("prune") if stage else None
        if stage and (prune is True or (prune and isinstance(prune, str))):
            span = stage.settings["prune"].value.span
            names = [name for name in earlier if isinstance(name, str)]
            if not earlier:
                yield Finding(
                    "the first stage has no stage to be pruned by",
                    span,
                    help="remove prune, or add a stage before it",
                )
            elif isinstance(prune, str) and prune not in names and len(names) == len(earlier):
                advice = did_you_mean(
                    prune, names, f"name an earlier stage: {listing(map(quote, names), 'or')}"
                )
                yield Finding(
                    f"no earlier stage is called {quote(prune)}",
                    span,
                    help=advice,
                    suggestion=respelt(span, prune, nearest(prune, names)),
                )
        earlier.append(stage.literal("name", "stage1") if stage else None)
