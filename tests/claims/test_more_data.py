"""More data never measures less, and a sweep that ends early speaks for no whole range."""

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.statistics import MEASURES
from becsat.claims.claim import SweepClaim
from becsat.claims.theses import CLAIMS
from becsat.config.grids import _stepped
from becsat.config.schema import AlphaSteps
from becsat.graphs.sampling import clause_counts
from tests.claims.made_up import graph_data

ON_OTHER_SAMPLES = ("finite-fraction", "sat-condenses")
ON_THE_SWEEP = [
    claim
    for name, claim in CLAIMS.items()
    if (isinstance(claim, SweepClaim) and name not in ON_OTHER_SAMPLES) or name == "bend"
]
USUAL = {"start": 0.2, "stop": 10, "step": 0.2, "sizes": [25], "formulas": 10}


def measured(start, stop, step, sizes, formulas):
    """Give the parts that have an interval, on the grid that the workflow would make."""
    alphas = _stepped("sweep.alpha", AlphaSteps(start=start, stop=stop, step=step))
    places = [(n, m / n) for n in sizes for m in clause_counts(n, alphas) for _ in range(formulas)]
    table = pd.DataFrame(places, columns=["n", "alpha"]).assign(k=3)
    generator = np.random.default_rng(1)
    for measure in (*MEASURES, "bec_on_lowest_level"):
        table[measure] = 0.5 + 0.1 / table["alpha"] + generator.normal(0, 0.01, len(table))
    evidence = graph_data(table.assign(bec_on_lowest_level=table["bec"] / 2), bootstrap=20)
    parts = ((claim.id, part) for claim in ON_THE_SWEEP for part in claim.measure(evidence))
    return {(name, part.name) for name, part in parts if not part.missing}


@pytest.mark.parametrize("seed", range(12))
def test_more_data_leaves_no_part_unmeasured(seed):
    generator = np.random.default_rng(seed)
    step = generator.choice([0.2, 0.3, 0.4, 0.5, 0.6])
    sweep = {
        "start": generator.choice([0.2, 0.4, 1, 2]),
        "stop": generator.choice([6, 8.5, 10, 12]),
        "step": step,
        "sizes": [int(generator.choice([25, 50, 75]))],
        "formulas": generator.choice([2, 10]),
    }
    before = measured(**sweep)
    assert before
    for more in (
        {"step": step / generator.integers(2, 5)},
        {"start": sweep["start"] % step + step if sweep["start"] > 2 * step else 0.2},
        {"stop": sweep["stop"] + generator.uniform(0, 10)},
        {"sizes": [*sweep["sizes"], int(generator.choice([10, 40, 100, 200]))]},
        {"formulas": sweep["formulas"] + generator.integers(1, 10)},
    ):
        assert not before - measured(**sweep | more), more


@pytest.mark.parametrize("step", [0.19, 0.12, 0.1, 0.07])
def test_any_finer_step_measures_what_the_usual_one_does(step):
    assert measured(**USUAL | {"step": step}) == measured(**USUAL)


@pytest.mark.parametrize("step", [0.1, 1])
@pytest.mark.parametrize("short", [{"stop": 9}, {"stop": 7}, {"start": 1.2}, {"start": 3}])
def test_a_sweep_that_is_cut_short_speaks_for_no_whole_range(short, step):
    claims = {name for name, _ in measured(**USUAL | {"step": step} | short)}
    assert not claims & {"fraction-falls", "locus"}
