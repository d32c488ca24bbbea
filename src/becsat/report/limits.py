"""What a run could not check."""

from becsat import published
from becsat.claims.run import Run
from becsat.formulas import hwmcc


def unchecked(run: Run) -> dict[str, str]:
    theirs = published.HARDWARE_INSTANCES + published.TABLE_S1_INSTANCES
    ours = {
        "hwmcc07": f"We have {len(hwmcc.checksums())} of the same competition's files, and our "
        "split between the two tables is arbitrary.",
        "builtin": "This run has small circuits of our own instead, which decide no claim.",
        "local": "This run has a local set instead, which decides no claim.",
    }[run.circuit_source]
    return {
        "The paper's figures": "We have only the arXiv text, without its images, and never saw "
        "them. All that we say of a figure comes from its caption and from the text.",
        "The authors' program": "It is not public. The verdicts are on the algorithm as the text "
        "describes it, and cannot show what the program did.",
        "The solvers' formulas": "The paper gives a range of α and a total, from which we infer "
        f"{published.ALPHA_POINTS} equally spaced values. It does not list its formulas.",
        "The solvers' clause order": "The section on solvers names S2G, and the experiments on "
        "graphs use S2G-PA. By default our order comes from S2G-PA. The two orders differ "
        "only in their ties, since a clause's final energy depends on the formula alone.",
        "The circuits": f"The paper uses {theirs} and names none, nor the version of its "
        f"converter. {ours}",
        "MaxSAT and flips": "The paper does not say how it adds these up, so only ratios compare.",
        "Statements without a test": "Some are too loose for a rule: that the graphs are 'not "
        "exactly' scale-free, that n = 50 condenses slowest, that a typical graph at α = 10 is "
        "partly condensed, the likeness to superfluidity, and the promise for verification tools. "
        "We also take as given the polynomial bound on time, and the results that the paper cites.",
    }
