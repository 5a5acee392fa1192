from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence, edges_of
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ..conllu._examples import OWLS, VALID, sentence_of
from ..ud._labels import RELATIONS
from ._declaration import guideline
from ._words import named

_ADVICE = "only the word with the head 0 is the root; correct the head or the relation"


def _enhanced_fault(deps: str) -> str | None:
    if "0:" not in deps and "root" not in deps:
        return None
    for head, relation in edges_of(deps) or ():
        main = relation.partition(":")[0]
        if (head == "0") != (main == "root") and main in (*RELATIONS, "ref"):
            return f"the enhanced relation {quote(relation)} has the head {head}"
    return None


@guideline(
    "ud-guidelines/root",
    valid=VALID,
    invalid=sentence_of(OWLS, "2 hunt hunt VERB _ _ 0 parataxis _ _", at=(4, 24)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The relation `root` goes with the head 0, and only with that, in DEPS too.

    Some programs find the top of a tree by the head and others by the relation, so both must agree.
    """
    wrong = [token for token, _ in sentence.arcs("root")]
    if sentence.parents.count(-1) == 1:  # several roots are a matter for ud/tree
        top = sentence.parents.index(-1)
        relation = sentence.main_relation(top)
        if relation != "root" and relation in RELATIONS and sentence.is_sound:
            wrong.append(top)
    for token in wrong:
        is_top, relation = sentence.heads[token] == "0", sentence.main_relation(token)
        yield sentence.finding(
            f"{named(sentence, token)} is {relation}, but has the head {sentence.heads[token]}",
            token=token,
            column=Column.DEPREL,
            help="make its relation root" if is_top else _ADVICE,
            suggestion=sentence.suggest(token, "relation", "root") if is_top else None,
        )
    for row, message in sentence.faults(Column.DEPS, _enhanced_fault):
        if all(row is not sentence.words[token] for token in wrong):
            yield sentence.finding_on(row, Column.DEPS, message, help=_ADVICE)
