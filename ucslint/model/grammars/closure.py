"""Which symbols follow from which, in time linear in the size of the grammar."""

import polars as pl

_MOST_ROUNDS = 200
_MOST_PASSES = 30


def closure(clauses: pl.DataFrame, known: pl.Series) -> pl.Series:
    """Extend `known`, a flag for each symbol, by clauses in which `a` and `b` give `head`.

    Each round works on whole columns, which is quick for the shallow graph of a real grammar. A
    deep graph would need many rounds, so after a fixed budget the rest is done edge by edge.
    """
    known = known.clone()
    head, a, b = (clauses.get_column(name) for name in ("head", "a", "b"))
    budget = _MOST_PASSES * len(head)
    for _ in range(_MOST_ROUNDS):
        fires = known.gather(a) & known.gather(b)
        if not fires.any():
            return known
        known.scatter(head.filter(fires), True)
        still_open = ~known.gather(head)
        head, a, b = head.filter(still_open), a.filter(still_open), b.filter(still_open)
        budget -= len(head)
        if budget < 0:
            break
    return pl.Series(_by_worklist(head.to_list(), a.to_list(), b.to_list(), known.to_list()))


def _by_worklist(heads: list[int], a: list[int], b: list[int], known: list[bool]) -> list[bool]:
    waiting: dict[int, list[int]] = {}
    agenda = list(range(len(heads)))
    while agenda:
        clause = agenda.pop()
        needed = b[clause] if known[a[clause]] else a[clause]
        if not known[needed]:
            waiting.setdefault(needed, []).append(clause)
        elif not known[heads[clause]]:
            known[heads[clause]] = True
            agenda += waiting.pop(heads[clause], ())
    return known


def flags(size: int, *symbols: pl.Series) -> pl.Series:
    """A flag for each of `size` symbols, set for those given."""
    marked = pl.repeat(False, size, eager=True)
    for each in symbols:
        marked.scatter(each, True)
    return marked
