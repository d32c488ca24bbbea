"""The paper's Algorithms 1, 2 and S1 to S4, transcribed with no thought for speed."""

from collections import Counter


def distance(one, other):
    """For clauses of one width."""
    return len(one) - len(set(one) & set(other))


def _fitness(clause, among):
    frequency = Counter(literal for other in among for literal in other)
    return sum(frequency[literal] for literal in clause)


def _best(items, score):
    scores = [score(item) for item in items]
    return [item for item, value in zip(items, scores, strict=True) if value == max(scores)]


def grow(clauses, variables, model, pick):
    """Give the clauses in order of arrival, the links as (source, target), and their weights."""
    theta = model.theta if model.algorithm == "s2g-pa" else 1
    waiting, order, links, weights = list(range(len(clauses))), [], [], []
    k, fitness, fittest = [], [], 0

    def closeness(candidate):
        one, other = clauses[candidate], clauses[order[fittest]]
        if model.distance == "position":
            return sum(a == b for a, b in zip(one, other, strict=False))
        return len(set(one) & set(other))

    def probability(old):
        return k[old] * fitness[old] / sum(a * b for a, b in zip(k, fitness, strict=False))

    def connect(new, old, weight):
        links.append((new, old))
        weights.append(weight)
        k[old] += 1

    for new in range(len(clauses)):
        if new > 0:
            candidates = waiting if model.arrival == "random" else _best(waiting, closeness)
        elif model.first_clause == "fittest" and not model.constant_fitness:
            candidates = _best(waiting, lambda clause: _fitness(clauses[clause], clauses))
        else:
            candidates = waiting
        order.append(pick(candidates))
        waiting.remove(order[-1])

        before = len(links)
        if new == 1 or (model.head_start and 0 < new <= variables):
            connect(new, 0, 1.0)
        elif new > 0 and model.algorithm == "s2g-pa":
            pi = [probability(old) for old in range(new)]
            for old in dict.fromkeys([pick(range(new), pi) for _ in range(model.rho)]):
                connect(new, old, pi[old])
        else:
            for old in range(new):
                pi = probability(old)
                if pick([True, False], [pi, 1 - pi]):
                    connect(new, old, pi)
        k.append(1 if new == 1 and model.second_node == "one" else theta * (len(links) - before))

        placed = [clauses[clause] for clause in order]
        fitness = [1 if model.constant_fitness else _fitness(clause, placed) for clause in placed]
        if fitness[fittest] < max(fitness):
            fittest = fitness.index(max(fitness))
    return tuple(order), tuple(links), tuple(weights)
