# Our own experiments. Most are one job that stores one block.

from becsat.graphs.model import Model
from becsat.config.plan import size_blocks, study_block
from becsat.solvers.table import EAGER, LONGER, STEERED

WIDE_K = [k for k in config["solvers"]["k"] if k > 3]
# A run has these two only if it has the formulas for them.
CONTROL_RUNS = ["results/causes/solvers/controls.npz"] if plan.short_3sat() else []
EAGER_RUNS = ["results/causes/solvers/chances.npz"] if WIDE_K else []
OCCUPATION = {"occupation": study_block("occupation", settings.occupation)}
if settings.anatomy.variables != settings.occupation.variables:  # by default, the paper's size
    OCCUPATION["small_occupation"] = study_block("anatomy", settings.anatomy)
MODEL_FILES = block_files("models", plan.model_graphs)
STUDY_FILES = [
    "results/causes/graphs/twins.npz",
    "results/causes/graphs/arrival.npz",
    "results/causes/graphs/scan.npz",
    "results/causes/graphs/anatomy.npz",
    "results/causes/graphs/controls.npz",
    *block_files("causes/graphs", OCCUPATION),
    "results/causes/graphs/distances.npz",
    "results/causes/formulas/features.npz",
    "results/causes/solvers/marks.npz",
    *MODEL_FILES,
    *CONTROL_RUNS,
    *EAGER_RUNS,
]


rule studies:
    """The experiments that look for causes, and the controls."""
    input:
        STUDY_FILES,


rule find_twins:
    """Look for satisfiable formulas that grow the same graphs as unsatisfiable ones."""
    output:
        twins="results/causes/graphs/twins.npz",
        twin_unsat="reports/evidence/twin_unsat.cnf",
        twin_sat="reports/evidence/twin_sat.cnf",
    priority: 2
    params:
        seed=config["seed"],
        model=MODEL,
        block=study_block("twins", settings.twins) | {"graphs": config["twins"]["graphs"]},
        swaps=config["twins"]["swaps"],
        conflicts=config["labels"]["conflicts_3sat"],
    shell:
        call("stages.twins:find_twins")


rule vary_arrival:
    """Let the clauses arrive closest first, and at random."""
    output:
        graphs="results/causes/graphs/arrival.npz",
    priority: 2
    params:
        seed=config["seed"],
        variants={order: settings.model_with(arrival=order) for order in ("closest", "random")},
        blocks=list(size_blocks(3, settings.arrival).values()),
    shell:
        call("stages.anatomy:dissect_graphs")


rule scan_parameter:
    """Grow the same formulas under each value of one option."""
    output:
        graphs="results/causes/graphs/scan.npz",
    priority: 2
    params:
        seed=config["seed"],
        models=settings.scan_models(),
        block=study_block("scan", settings.scan) | {"graphs": config["scan"]["graphs"]},
    shell:
        call("stages.graphs:grow_readings")


rule dissect_graphs:
    """Look inside single graphs, with θ and the first clause changed in pairs."""
    output:
        graphs="results/causes/graphs/anatomy.npz",
    priority: 2
    params:
        seed=config["seed"],
        variants={
            "run": MODEL,
            "paper's theta": settings.model_with(theta=Model().theta),
            "theta 1": settings.model_with(theta=1),
            "random first": settings.model_with(first_clause="random"),
            "fittest first": settings.model_with(first_clause="fittest"),
        },
        blocks=[study_block("anatomy", settings.anatomy)],
    shell:
        call("stages.anatomy:dissect_graphs")


rule grow_controls:
    """Grow those graphs again with the formula ignored."""
    output:
        graphs="results/causes/graphs/controls.npz",
    priority: 2
    params:
        seed=config["seed"],
        model=MODEL,
        variants={
            "ignored: run": settings.model_with(constant_fitness=True),
            "ignored: paper's theta": settings.model_with(
                constant_fitness=True, theta=Model().theta
            ),
            "ignored: theta 1": settings.model_with(constant_fitness=True, theta=1),
        },
        block=study_block("anatomy", settings.anatomy),
    shell:
        call("stages.graph_controls:grow_controls")


rule count_occupation:
    """Count the links at each energy, in our graphs and in the control networks."""
    output:
        networks="results/causes/graphs/{study}.npz",
    wildcard_constraints:
        study="|".join(OCCUPATION),
    priority: 2
    params:
        seed=config["seed"],
        model=MODEL,
        block=lambda wildcards: OCCUPATION[wildcards.study],
    shell:
        call("stages.occupation:count_occupation")


rule measure_distances:
    """Take the distance between every two 3-clauses on 5 variables."""
    output:
        distances="results/causes/graphs/distances.npz",
    priority: 2
    params:
        seed=config["seed"],
        model=MODEL,
    shell:
        call("stages.distances:measure_distances")


rule measure_features:
    """Compute cheap features of the direct test's formulas."""
    output:
        features="results/causes/formulas/features.npz",
    priority: 2
    params:
        seed=config["seed"],
        block=plan.whole_direct_test(),
    shell:
        call("stages.features:measure_features")


rule grow_other_model:
    """Grow one block of the sweep or of the direct test under one of `other_models.options`."""
    output:
        graphs="results/models/{block}.npz",
    priority: 2
    params:
        seed=config["seed"],
        model=lambda wildcards: plan.model_of[wildcards.block],
        block=lambda wildcards: plan.model_graphs[wildcards.block],
    shell:
        call("stages.graphs:grow_large_graphs")


rule watch_marks:
    """Count how many picks the clause order has steered, as a run goes on."""
    output:
        marks="results/causes/solvers/marks.npz",
    # It needs most kernels, and so compiles them while the other cores draw and label formulas.
    priority: 5
    params:
        solving=solving(STEERED),
        blocks=plan.at_threshold(),
    shell:
        call("stages.marks:watch_marks")


rule run_controls:
    """Run ChainSAT with more cycles, which must gain, and once more, which must not."""
    output:
        runs="results/causes/solvers/controls.npz",
    priority: 2
    params:
        solving=solving(short=[LONGER, AGAIN]),
        blocks=plan.short_3sat(),
    shell:
        call("stages.solvers:run_on_sample")


rule raise_chances:
    """Give ChainSAT 3-SAT's p1 and p2 on wider clauses. One formula a cell shows the effect."""
    output:
        runs="results/causes/solvers/chances.npz",
    priority: 2
    params:
        solving=solving([EAGER]),
        blocks=[block for k in WIDE_K for block in plan.grid_start(k, 1)],
    shell:
        call("stages.solvers:run_on_sample")
