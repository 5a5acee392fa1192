"""How much the counts of each context weigh, fitted on the corpus itself.

The model is a conditional logit. Each node has a few candidate values, each with a row of numbers
that come from the contexts' counts. The probability of a candidate is proportional to
`exp(row @ weights)`, and the weights are those under which the nodes' real values are likeliest.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Regularization: how strongly all weights are pulled towards their initial values, and those of the
# contexts towards each other. Otherwise a small corpus would give all weight to the contexts that
# miss its one mistake.
_PULL, _PULL_TOGETHER = 2.0, 40.0
# A value that is less probable than this is taken for a mistake, and hardly moves the weights.
_MISTAKE_PROBABILITY = 1e-4
_MOST_STEPS = 30
_SMALLEST_GAIN = 1e-2


def fitted(
    rows: Floats, node: NDArray[np.intp], is_real: NDArray[np.bool_], contexts: int
) -> Floats:
    """A weight for each column, by Newton's method. The first columns are those of the `contexts`.

    `node` numbers the nodes from 0, and the rows of each are adjacent.
    """
    firsts = np.flatnonzero(np.diff(node, prepend=-1))
    # Contexts overlap, so at the start they do not each count in full.
    start = np.where(np.arange(rows.shape[1]) < contexts, contexts**-0.5, 0)
    pull = _PULL * np.eye(len(start))
    pull[:contexts, :contexts] += _PULL_TOGETHER * (np.eye(contexts) - 1 / contexts)

    def evaluated(weights: Floats) -> tuple[float, Floats]:
        probabilities = np.exp(log_probabilities(rows @ weights, node))
        fit = np.log(probabilities[is_real] + _MISTAKE_PROBABILITY).sum()
        return fit - (weights - start) @ pull @ (weights - start) / 2, probabilities

    weights = start
    fit, probabilities = evaluated(weights)
    for _ in range(_MOST_STEPS):
        trust = probabilities[is_real] / (probabilities[is_real] + _MISTAKE_PROBABILITY)
        expected = np.add.reduceat(rows * probabilities[:, None], firsts)
        slope = trust @ (rows[is_real] - expected) - pull @ (weights - start)
        spread = rows - expected[node]
        curvature = (spread.T * (probabilities * trust[node])) @ spread
        step = np.linalg.solve(curvature + pull, slope)
        if slope @ step < _SMALLEST_GAIN:
            break
        while (tried := evaluated(weights + step))[0] < fit:  # the step went too far
            step /= 2
        weights, (fit, probabilities) = weights + step, tried
    # The last digits depend on the order of the rows, which differs from run to run.
    return weights.round(3)


def log_probabilities(scores: Floats, node: NDArray[np.intp]) -> Floats:
    """The natural logarithm of each candidate's probability among those of its node."""
    firsts = np.flatnonzero(np.diff(node, prepend=-1))
    scores = scores - np.maximum.reduceat(scores, firsts)[node]
    totals: Floats = np.add.reduceat(np.exp(scores), firsts)
    return scores - np.log(totals)[node]
