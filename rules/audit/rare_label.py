from functools import partial

from ucslint import Finding
from ucslint.model.sentence import Field
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Findings, Suspect, findings
from ._mistyped import mistyped

_USUAL = "(S (NP-SBJ (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/rare-label",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP-SJB (NNS bats)) (VP (VBP hunt)))", at=4),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """No label is a typo for a common one.

    A tag, category, function or relation that is rare and one keystroke from a common one is
    probably mistyped. In a large corpus, one that is like no other is listed too. A label that is
    published, declared in the file's header, common elsewhere in the corpus or built like others is
    no typo. Correct the label; `--init`, which judges in the same way, then keeps new ones out.
    """
    return findings(corpus, mistyped(corpus, options), partial(_describe, corpus.is_dependency))


def _describe(is_token: bool, suspect: Suspect) -> Finding:
    help = "correct it, unless your scheme has it"
    if suspect.usual:
        help = f"did you mean {quote(suspect.usual)}?"
    field: Field = suspect.columns["role"] if is_token else "label"
    return suspect.finding(suspect.columns["claim"], help, field)
