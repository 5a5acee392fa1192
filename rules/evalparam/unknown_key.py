from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.respelling import respelling
from ucslint.model.settings import EvalParameters
from ucslint.wording import did_you_mean, nearest, quote

from ._keys import KEYS


@rule(
    "evalparam/unknown-key",
    on=EvalParameters,
    essential=True,
    valid=Example("a.prm", "CUTOFF_LEN 40"),
    invalid=Example("a.prm", "CUTOF_LEN 40", at=(1, 1)),
)
def check(parameters: EvalParameters) -> Iterator[Finding]:
    """Each key is one of EVALB's or of disco-dop's additions, in upper case.

    disco-dop refuses any other. A comment starts with `#`.
    """
    for each in parameters.settings:
        if each.words[0] not in KEYS:
            yield Finding(
                f"unknown key {quote(each.words[0])}",
                each.spans[0],
                help=did_you_mean(each.words[0], KEYS, "remove it, or start a comment with #"),
                suggestion=respelling(each.spans[0], nearest(each.words[0], KEYS)),
            )
