"""The paper's Algorithm S5 with its two variants, and probSAT, with no thought for speed.

An assignment is the set of its true literals. Clauses come heaviest first.
"""


def unsatisfied(clauses, true):
    return [number for number, clause in enumerate(clauses) if not true & set(clause)]


def only_satisfied_by(clauses, true, variable):
    return [
        number
        for number, clause in enumerate(clauses)
        if true & set(clause) in ({variable}, {-variable})
    ]


def chainsat(clauses, true, variant, p1, p2, cycles, pick):
    """Give the last assignment and the number of flips."""
    marked_unsatisfied = set()
    marked_satisfied = marked_unsatisfied if variant == "lc" else set()

    def choose(candidates, marked):
        unmarked = [clause for clause in candidates if clause not in marked]
        if variant == "plain" or not unmarked:
            return clauses[pick(candidates)]
        marked.add(unmarked[0])
        return clauses[unmarked[0]]

    def chance(probability):
        return pick([True, False], [probability, 1 - probability])

    chaining, flips = False, 0
    for _ in range(cycles):
        if not unsatisfied(clauses, true):
            break
        if not chaining:
            variable = abs(pick(choose(unsatisfied(clauses, true), marked_unsatisfied)))
        flipped = true ^ {variable, -variable}
        change = len(unsatisfied(clauses, flipped)) - len(unsatisfied(clauses, true))
        chaining = False
        if change == 0 or (change < 0 and chance(p1)):
            true, flips = flipped, flips + 1
        elif change > 0 and chance(1 - p2):
            clause = choose(only_satisfied_by(clauses, true, variable), marked_satisfied)
            others = [abs(literal) for literal in clause if abs(literal) != variable]
            if others:
                variable, chaining = pick(others), True
    return frozenset(true), flips


def probsat(clauses, true, flips, pick):
    """Give the last assignment and the best one."""
    k, best = max(map(len, clauses)), true
    for _ in range(flips):
        if not unsatisfied(clauses, true):
            break
        variables = [abs(literal) for literal in clauses[pick(unsatisfied(clauses, true))]]
        breaks = [len(only_satisfied_by(clauses, true, variable)) for variable in variables]
        base = {4: 2.85, 5: 3.7, 6: 5.1}.get(k, 5.4)
        variable = pick(variables, [(0.9 + b) ** -2.06 if k <= 3 else base**-b for b in breaks])
        true = true ^ {variable, -variable}
        if len(unsatisfied(clauses, true)) < len(unsatisfied(clauses, best)):
            best = true
    return frozenset(true), frozenset(best)
