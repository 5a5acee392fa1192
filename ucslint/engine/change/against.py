"""`--show-changes` with `--against`: the other file stands for the earlier state."""

from collections import Counter
from dataclasses import replace

from ucslint.engine.agreement.counterpart import counterpart_of
from ucslint.engine.change.sentences import compare_sentences
from ucslint.engine.change.states import Comparison, State
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.model.change import Differences


def differences_from_counterpart(session: Session, target: Target) -> Differences | None:
    """None if the file has no counterpart that can be read."""
    other = counterpart_of(session, target)
    if other is None:
        return None
    old, new = State(session, other, other.path), State(session, target, target.path)
    comparison = Comparison([old], [new], with_differences=True, with_agreement=True)
    comparison.successors[old] = new
    compare_sentences(comparison, [old], [new])
    ((_, differences),) = comparison.differences
    totals = Counter({kind: count for (_, kind), count in comparison.counts.items()})
    return replace(differences, totals=totals + Counter(differences.totals), is_against=True)
