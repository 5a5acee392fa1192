from collections.abc import Iterator

from polars import col

from ucslint.model.sentence import Deferred
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Facts, located, times, with_usual
from ._mistyped import mistyped

_USE_OF_NODE = (("below",), ("parent", "left", "right"))
_USE_OF_TOKEN = (("word",), ("head_tag", "head_follows"))
_USUAL = "(S (NP-SBJ (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/rare-label",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP-SJB (NNS bats)) (VP (VBP hunt)))", at=4),
)
def check(corpora: list[Corpus], options: Options) -> Iterator[Deferred]:
    """No label is a typo for a common one.

    A tag, category, function or relation that is rare and one keystroke from a common one is
    probably mistyped. In a large corpus, one that is like no other is listed too. A label that is
    published, declared in the file's header, common elsewhere in the corpus or built like others is
    no typo. Correct the label; `--init`, which judges in the same way, then keeps new ones out.
    """
    for corpus in corpora:
        likeness = _USE_OF_TOKEN if corpus.is_dependency else _USE_OF_NODE
        for column, labels in mistyped(corpus, corpora, options).items():
            found = corpus.profiles.with_columns(value=col(column)).join(labels, "value")
            found = with_usual(found, corpus.profiles, column, likeness)
            yield from located(corpus, found, _wording)


def _wording(facts: Facts) -> tuple[str, str]:
    message = f"the {facts['kind']} {quote(facts['name'])} occurs only {times(facts['times'])}"
    if facts["meant_times"]:
        message += f", but {quote(facts['meant'])} {times(facts['meant_times'])}"
    elif not facts["meant"]:
        message += ", and is like no other"
    if facts["rival"] is None:
        return message, "correct it, unless your scheme has it"
    return message, f"did you mean {quote(facts['rival'])}?"
