from array import array
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ucslint import Convention, Finding, Related, Span, rule
from ucslint.model.trees.tiger import TigerGraph
from ucslint.wording import quote

from ._examples import CLAUSE, graph

_RESTARTED = Convention(
    "the ids of nodes are used again in other sentences",
    "TIGERSearch and validating parsers refuse that: start each id with the id of its sentence",
    severity="warning",
)


class _Ids(NamedTuple):
    """A sentence's node ids, joined by NUL to save memory, since a corpus has millions.

    The `own` ids are the sentence's id, `_` and a number. Two of these cannot clash across
    sentences, so only the `foreign` ones need `places`.
    """

    sentence: str
    span: Span
    own: str
    foreign: str = ""
    places: Sequence[int] = ()


def _ids_of(tree: TigerGraph) -> _Ids:
    sentence, ids = tree.id or "", [*filter(None, tree.ids)]
    own = "\0" + "\0".join(ids)
    if own.count(f"\0{sentence}_") == len(ids) == own.count("_") / (sentence.count("_") + 1):
        return _Ids(sentence, tree.span, own)
    foreign = {id: n for n, id in enumerate(tree.ids) if id and id.rpartition("_")[0] != sentence}
    places = array("I", [n for node in foreign.values() for n in tree.node_span(node)[:2]])
    own = "\0".join(id for id in ids if id not in foreign)
    return _Ids(sentence, tree.span, own, "\0".join(foreign), places)


def _second_sentence(id: str) -> str:
    terminal = f'<t id="{id}" word="Yes" pos="UH"/>'
    return f'\n<s id="s2"><graph root="{id}"><terminals>\n{terminal}\n</terminals></graph></s>'


@rule(
    "tiger/unique-id",
    on=TigerGraph,
    gather=_ids_of,
    valid=graph(CLAUSE, more=_second_sentence("s2_1")),
    invalid=graph(CLAUSE, more=_second_sentence("s1_1"), at=(8, 1)),
)
def check(sentences: list[_Ids]) -> Iterator[Finding]:
    """A node's id is unique in the whole file.

    Ids are XML ids, and queries and semantic layers refer to them across sentences. A sentence
    gets one finding. A repeat within a sentence is `tree/repeated-node`.
    """
    foreign = {id for each in sentences if each.foreign for id in each.foreign.split("\0")}
    first = {
        id: (each.sentence, each.span)
        for each in (sentences if foreign else ())
        for id in foreign.intersection(each.own.split("\0"))
    }
    for sentence, _, _, ids, places in sentences:
        spans = {
            id: Span.at(places[2 * n], places[2 * n + 1], 2)
            for n, id in enumerate(ids.split("\0") if ids else ())
        }
        clashes = [
            id
            for id, span in spans.items()
            if first.setdefault(id, (sentence, span))[0] != sentence
        ]
        for id in clashes[:1]:
            yield Finding(
                f"the id {quote(id)} is used in another sentence too",
                spans[id],
                help="start each id with the id of its sentence",
                related=(Related(first[id][1], "also used here"),),
                record=sentence or None,
                group="ids",
                habit=_RESTARTED,
            )
