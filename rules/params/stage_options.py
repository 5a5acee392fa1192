from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.settings.params import Computed, Parameters
from ucslint.wording import listing

from ._examples import parameters
from ._spelling import respelt


@rule(
    "params/stage-options",
    on=Parameters,
    valid=parameters(stages="dict(mode='plcfrs', estimates='SX')"),
    invalid=parameters(stages="dict(mode='pcfg', estimates='SX')", at=(2, 27)),
)
def check(params: Parameters) -> Iterator[Finding]:
    """The options of a stage go together.

    `estimates` needs the mode `plcfrs`. The mode `dop-rerank` needs `prune`, a `k` above 1, the
    objective `mpp`, and a `dop` other than `doubledop` and `dop1`. `mc-rerank` needs `prune`.
    """
    for stage in filter(None, params.stages()):
        mode, k, dop = stage.literal("mode", "plcfrs"), stage.literal("k", 50), stage.literal("dop")
        if stage.literal("estimates") in ("SX", "SXlrgaps") and mode in (
            "pcfg",
            "dop-rerank",
            "mc-rerank",
        ):
            yield Finding(
                f"estimates cannot be used in the mode {mode}",
                stage.settings["estimates"].span,
                help="set mode='plcfrs'",
                suggestion=respelt(stage.settings["mode"].value.span, str(mode), "plcfrs"),
            )
        if mode == "mc-rerank" and not stage.literal("prune"):
            yield Finding(
                "the mode mc-rerank needs prune",
                stage.settings["mode"].value.span,
                help="set prune to the stage whose parses it reranks",
            )
        if mode == "dop-rerank":
            needs = {
                "prune": not stage.literal("prune"),
                "a k above 1": isinstance(k, int | float) and k <= 1,
                "the objective 'mpp'": stage.literal("objective", "mpp")
                not in ("mpp", Computed.VALUE),
                "a dop such as 'reduction'": not dop or dop in ("doubledop", "dop1"),
            }
            if unmet := [need for need, is_unmet in needs.items() if is_unmet]:
                yield Finding(
                    f"the mode dop-rerank needs {listing(unmet)}",
                    stage.settings["mode"].value.span,
                    help="set them, or use another mode",
                )
