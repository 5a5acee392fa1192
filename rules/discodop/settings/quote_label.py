from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.settings import EvalParameters

from ...evalparam._keys import ADDED

_FOR_EVALB = Convention(
    "EVALB's key QUOTE_LABEL is used",
    "disco-dop does not load such a file: give it a copy without these lines",
    found_in="any",
)


@rule(
    "discodop/quote-label",
    on=EvalParameters,
    severity="warning",
    valid=Example("a.prm", "DELETE_LABEL ``"),
    invalid=Example("a.prm", "QUOTE_LABEL ``\nLA 1", at=(1, 1)),
)
def check(parameters: EvalParameters) -> Iterator[Finding]:
    """Evaluation parameters have no `QUOTE_LABEL`.

    Later versions of EVALB have that key, and the manual promises all of EVALB's, but disco-dop
    refuses it. That is only a note unless the file also has a key that disco-dop alone knows.
    """
    is_for_evalb = not any(each.words[0] in ADDED for each in parameters.settings)
    for each in parameters.settings:
        if each.words[0] == "QUOTE_LABEL":
            yield Finding(
                "disco-dop does not load a file with QUOTE_LABEL",
                each.spans[0],
                help="remove the line for disco-dop",
                group="quote",
                habit=_FOR_EVALB if is_for_evalb else None,
            )
