import re
from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.productions import Productions
from ucslint.wording import quote

from ...grammar._examples import grammar

# disco-dop takes a file for bitpar's format if this matches at its start.
_BITPAR = re.compile(r"[-.e0-9]+\b")


@rule(
    "discodop/first-line",
    on=Productions,
    severity="warning",
    valid=grammar("S NP e 01 1", "e VP 0 1"),
    invalid=grammar("e VP 0 1", "S NP e 01 1", at=(1, 1)),
)
def check(rules: Productions) -> Iterator[Batch]:
    """The first line lets disco-dop tell a PLCFRS from a PCFG.

    It looks only at the first characters. A PLCFRS whose first label is `1`, `e` or `-LRB-` is
    taken for a PCFG, and a PCFG whose first weight is `1E3` or `0x1p-1` for a PLCFRS.
    """
    is_pcfg = rules.format == "pcfg"
    if bool(_BITPAR.match(rules.opening.lstrip(" \t"))) != is_pcfg and not (
        is_pcfg and re.match(r"(?i)[-+]?(nan|inf)", rules.opening)
    ):
        yield rules.first_rule().report(
            lambda field: (
                f"disco-dop takes a file that starts with {quote(field.text)} for a "
                f"{'PLCFRS' if is_pcfg else 'PCFG'}"
            ),
            help="write this weight as a plain decimal" if is_pcfg else "put another rule first",
            group="first",
        )
