from collections.abc import Iterable, Iterator
from dataclasses import replace

from ucslint import Example, Finding, Related, rule, throughout
from ucslint.model.trees.tree import IrregularTree, Tree
from ucslint.wording import listing, plural


@rule(
    "discbracket/index-complete",
    on=IrregularTree,
    formats=["discbracket", "discbracket-fragments"],
    fold=throughout,
    valid=Example("a.dbr", "(S (VP (VB 0=is) (JJ 2=rich)) (NP 1=John))"),
    invalid=Example("a.dbr", "(S (VP (VB 0=is) (JJ 3=rich)) (NP 1=John))", at=(1, 22)),
)
def check(tree: Tree) -> Iterator[Finding]:
    """The indices of a tree run from 0 without gap or repeat.

    disco-dop checks neither: it pads a gap, and of two words with one index it keeps the later.
    A fragment may have gaps, but no repeats.
    """
    repeats = tree.repeated_positions()
    gaps = tree.gaps() if tree.format == "discbracket" else []
    if not repeats and not gaps:
        return
    faults, related = [], []
    advice = (
        f"number the {plural(len(tree.words), 'leaf', 'leaves')} from 0 in the order of the "
        "sentence"
    )
    if repeats:
        repeated = sorted({tree.positions[word] for word, _ in repeats})
        faults.append(f"{_indices(len(repeated), map(str, repeated))} repeated")
        word, twin = repeats[0]
        related.append(Related(tree.word_span(twin), "first used here"))
    else:
        word = tree.positions.index(gaps[0].stop)
        advice += "; only a fragment (--format discbracket-fragments) may have gaps"
    missing = sum(gap.stop - gap.start for gap in gaps)
    if gaps:
        spans = (
            str(gap.start) if gap.stop - gap.start == 1 else f"{gap.start}-{gap.stop - 1}"
            for gap in gaps
        )
        faults.append(f"{_indices(missing, spans)} missing")
    finding = tree.finding(
        ", and ".join(faults),
        word=word,
        help=advice,
        related=related,
        group="from 1" if gaps == [range(1)] and not repeats else None,
    )
    yield replace(finding, size=len(repeats) + missing)


def _indices(count: int, names: Iterable[str]) -> str:
    return f"index {listing(names)} is" if count == 1 else f"indices {listing(names)} are"
