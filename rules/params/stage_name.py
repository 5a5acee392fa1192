from collections.abc import Iterator

from ucslint import Finding, Related, Span, rule
from ucslint.model.settings.params import Parameters
from ucslint.wording import quote

from ._examples import parameters


@rule(
    "params/stage-name",
    on=Parameters,
    severity="warning",
    valid=parameters(stages="dict(name='a'), dict(name='b')"),
    invalid=parameters(stages="dict(name='a'), dict(name='a')", at=(2, 35)),
)
def check(params: Parameters) -> Iterator[Finding]:
    """Each stage has a name of its own.

    A stage's grammar and results are written under its name, so the later one overwrites them.
    """
    first: dict[str, Span] = {}
    for stage in filter(None, params.stages()):
        if isinstance(name := stage.literal("name", "stage1"), str):
            span = stage.settings["name"].value.span if "name" in stage.settings else stage.span
            if first.setdefault(name, span) != span:
                twin = Related(first[name], "first used here")
                yield Finding(
                    f"two stages are called {quote(name)}",
                    span,
                    help="rename one of them",
                    related=(twin,),
                )
