from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.file import Damage


@rule(
    "file/other-content",
    on=Damage,
    essential=True,
    valid=Example("a.mrg", "(S (NP Owls) (VP hunt))"),
    invalid=Example("a.mrg", '{"status": "done", "trees": []}', at=(1, 1)),
)
def check(damage: Damage) -> Iterator[Finding]:
    """A corpus file has not been overwritten with something else.

    Its suffix or the like-named files beside it say what the file should hold, but it holds a
    traceback, JSON or the like. Most often a script has failed, or has written to the wrong path.
    """
    if damage.kind == "replaced":
        yield damage.finding
