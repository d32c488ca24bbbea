"""An oracle takes its random choices from `pick`, so it can be sampled or enumerated."""

import random
from collections import Counter

from scipy.stats import chisquare


def sampler(seed):
    generator = random.Random(seed)
    return lambda options, weights=None: generator.choices(options, weights)[0]


def exact_distribution(process):
    """Follow every sequence of choices of `process(pick)`, and give each outcome's probability."""
    distribution, pending = Counter(), [[]]
    while pending:
        outcome, probability = _follow(process, pending.pop(), pending)
        distribution[outcome] += probability
    return distribution


def _follow(process, script, pending):
    taken, probability = [], 1.0

    def pick(options, weights=None):
        nonlocal probability
        weights = weights or [1] * len(options)
        if len(taken) < len(script):
            choice = script[len(taken)]
        else:
            choice, *others = [place for place, weight in enumerate(weights) if weight > 0]
            pending.extend([*taken, other] for other in others)
        taken.append(choice)
        probability *= weights[choice] / sum(weights)
        return options[choice]

    return process(pick), probability


def assert_follows(samples, distribution):
    counts = Counter(samples)
    assert set(counts) <= set(distribution), "an impossible outcome occurred"
    # The rarest outcomes are pooled until each cell expects enough for the test.
    cells = [[0, 0.0]]
    for outcome in sorted(distribution, key=distribution.get):
        if cells[-1][1] >= 10:
            cells.append([0, 0.0])
        cells[-1][0] += counts[outcome]
        cells[-1][1] += distribution[outcome] * len(samples)
    assert len(cells) > 2
    assert chisquare(*zip(*cells, strict=True)).pvalue > 1e-4
