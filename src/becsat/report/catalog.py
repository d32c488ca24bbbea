"""Every figure and table: where it goes, what makes it from what, and its caption."""

from dataclasses import dataclass, field

PAPER, EVIDENCE, LEDGER, INPUTS = "The paper's figures and tables", "Evidence", "Claims", "Inputs"


@dataclass(frozen=True)
class Output:
    section: str
    path: str  # under reports/, without an extension
    title: str
    builder: str  # module:function, under becsat
    tables: dict[str, str] = field(hash=False)  # the builder's arguments, as names under results/
    keys: tuple[str, ...]  # and the config values that it takes
    caption: str

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def is_figure(self) -> bool:
        return "figure" in self.builder.partition(":")[0]


_POINTS = {"points": "statistics/sweep_points"}
_FITTED = _POINTS | {"curves": "fits/curves"}
_SWEEP = {"sweep": "statistics/sweep_formulas"}
_DIRECT_LABELS = {"direct_labels": "labels/direct"}
_DIRECT = {"direct": "statistics/direct_formulas"} | _DIRECT_LABELS
_SIZE = {"by_size": "statistics/size_formulas"}
_READINGS = {"readings": "statistics/readings_formulas"}
_UNIFORM = {"uniform": "solvers/uniform"}
_CIRCUITS = {"circuits": "solvers/table2"}
_THRESHOLD = ("sat_threshold",)
_BOOTSTRAP = ("fit.degree", "bootstrap", "seed")

_BARS = "Points are means with 95 % intervals over formulas; lines are polynomial fits."
_LEVELS = (
    "Nodes carry their clause numbers and the winner is yellow; each link carries the probability "
    "Π with which it was made. On the right, each short line is a clause at its energy, and each "
    "dot is a particle: one end of a link."
)
_SOLVER_COLUMNS = (
    "'satisfiable' is the ceiling on 'solved', give or take 'unknown'. MaxSAT and flips are means "
    "per instance. 'better percent' is the share of untied cells (or circuits) won against "
    "ChainSAT by the paper's three-step rule. The 'paper' columns are published values; their "
    "MaxSAT and flips are on a scale that the paper does not state, and do not compare with ours."
)


def _figure(number: str, builder: str, tables: dict, keys: tuple, caption: str) -> Output:
    path, title = f"figures/figure{number}", f"Figure {number}"
    return Output(PAPER, path, title, f"report.{builder}", tables, keys, caption)


def _drawing(number: str, builder: str, caption: str) -> Output:
    tables = {"examples": f"examples/{number}"}
    return _figure(number, f"graph_figures:{builder}", tables, (), caption)


def _table(number: str, builder: str, tables: dict, keys: tuple, caption: str) -> Output:
    path, title = f"table{number}", f"Table {number}"
    return Output(PAPER, path, title, f"report.tables:{builder}", tables, keys, caption)


def _evidence(
    name: str, title: str, builder: str, tables: dict, keys: tuple, caption: str
) -> Output:
    return Output(EVIDENCE, f"evidence/{name}", title, builder, tables, keys, caption)


_OUTPUTS = (
    Output(
        LEDGER, "claims", "The ledger", "analysis.ledger:ledger",
        {"parts": "report/claim_parts"}, (),
        "Each claim of the paper, the rule that decides it, and this run's verdict.",
    ),
    Output(
        LEDGER, "evidence/claim_parts", "Every part of every claim", "analysis.ledger:claim_parts",
        _SWEEP | _DIRECT | _SIZE | _UNIFORM, _BOOTSTRAP,
        "The intervals of one claim's parts hold together at 95 %.",
    ),
    _table(
        "1", "dictionary", {"examples": "examples/S1"}, (),
        "The dictionary between graph, k-SAT and physics. The last column shows each row on the "
        "graph computed for Figure S1 (a).",
    ),
    _figure(
        "1", "graph_figures:one_link", {}, ("model.theta",),
        "One link of S2G-PA. It adds 1 to its target's connectivity and θ to its source's.",
    ),
    _figure(
        "2", "sweep_figures:class_shares", _FITTED, (),
        f"The share of graphs in each of the three classes, against α. {_BARS}",
    ),
    _figure(
        "3", "sweep_figures:bec_share", _FITTED, _THRESHOLD,
        f"The share of graphs that are partial or full BEC, against α. {_BARS}",
    ),
    _figure(
        "4", "sweep_figures:phase_diagram", _FITTED, _THRESHOLD,
        "The phase diagram: the share of all links that touch the best-linked node, against α. "
        f"{_BARS}",
    ),
    _figure(
        "5", "sweep_figures:second_derivative", _FITTED | {"peaks": "fits/peaks"}, _THRESHOLD,
        "The second derivative of Figure 4's fits, with its local maxima and the SAT threshold.",
    ),
    _figure(
        "6", "sweep_figures:non_winner_mean", _FITTED, _THRESHOLD,
        "The mean connectivity of all nodes but the winner, against α; inset, its standard "
        f"deviation within a graph. {_BARS}",
    ),
    _table(
        "2", "solver_summary", _UNIFORM | _CIRCUITS, ("circuit_source",),
        f"The three solvers on random formulas and on circuits. {_SOLVER_COLUMNS} For k = 3 the "
        "paper counts its circuits with its random formulas.",
    ),
    _figure(
        "7", "solver_figures:satisfied_share", _UNIFORM, (),
        "The share of clauses satisfied when a run ends, for ChainSAT and LC-ChainSAT: each "
        "cell's mean, with a 95 % interval over instances.",
    ),
    _figure(
        "8", "solver_figures:normalised_flips", _UNIFORM, (),
        "The flips of the same two solvers: each cell's mean and 95 % interval, divided by the "
        "largest mean.",
    ),
    _table(
        "S1", "further_circuits", {"circuits": "solvers/tableS1"}, ("circuit_source",),
        f"ChainSAT and LC-ChainSAT on further circuits. {_SOLVER_COLUMNS}",
    ),
    _drawing(
        "S1", "appendix_graphs",
        f"One S2G graph of each of the paper's printed formulas of 60 variables. {_LEVELS}",
    ),
    _drawing(
        "S2", "appendix_graphs",
        f"One S2G graph of the paper's printed formula of 20 variables. {_LEVELS}",
    ),
    _drawing(
        "S3", "appendix_graphs",
        f"One S2G-PA graph of each of the paper's printed formulas of 30 variables. {_LEVELS}",
    ),
    _figure(
        "S4", "sweep_figures:non_winner_deviation", _FITTED, (),
        f"The standard deviation of non-winner connectivity within a graph, against α. {_BARS}",
    ),
    _drawing(
        "S5", "typical_graphs",
        "Typical graphs: at each α, the one with the median fraction-winner. The winner is yellow, "
        "and a node's size grows with its links.",
    ),
    _evidence(
        "ground_truth", "Ground truth", "report.evidence_figures:ground_truth",
        _POINTS | {"labels": "labels/sweep"}, _THRESHOLD,
        "The measured share of satisfiable formulas above the fraction-winner, on one scale, with "
        "95 % intervals. A label comes from a checked solution or from CaDiCaL.",
    ),
    _evidence(
        "direct_test", "The direct test", "report.evidence_figures:direct_test", _DIRECT, (),
        "Satisfiable and unsatisfiable formulas of one size, so that α cannot tell them apart. The "
        "AUC is the chance that a satisfiable one has the higher fraction-winner; 0.5 is chance.",
    ),
    _evidence(
        "locus", "Is the locus real?", "report.locus_figure:locus",
        _SWEEP | _READINGS, ("model", *_THRESHOLD, *_BOOTSTRAP),
        "Every local maximum of the fit's second derivative, with a 95 % bootstrap interval over "
        "formulas. A feature of the data would stay put across degrees (a) and ranges (b), would "
        "be absent from a control that ignores the formula (c), and would show in a spline (d).",
    ),
    _evidence(
        "readings", "Other readings", "report.evidence_figures:readings",
        {"points": "statistics/readings_points"}, _THRESHOLD,
        "The phase diagram under other readings of the paper's text, and under controls. A control "
        "is not in the paper: it shows what would give a curve, not what its program did.",
    ),
    _evidence(
        "reading_verdicts", "Verdicts by reading", "analysis.ledger:reading_verdicts",
        _READINGS | _DIRECT_LABELS, _BOOTSTRAP,
        "The ledger's rules, applied to each reading's smaller sample. Under constant fitness all "
        "nodes share one energy level, so the winner is on the lowest by construction.",
    ),
    _evidence(
        "finite_size", "Finite size", "report.evidence_figures:finite_size", _SIZE, (),
        "Fraction-winner against n at fixed α, with one graph a formula and 95 % intervals.",
    ),
    _evidence(
        "solver_pairs", "Solvers, paired by instance", "report.solver_figures:solver_pairs",
        _UNIFORM, (),
        "Each solver's gain over another from the same start on the same random formulas. The "
        "intervals of a panel hold together at 95 %. The shuffled control keeps LC's marks and "
        "loses its energy order.",
    ),
    _evidence(
        "sign_tests", "Solvers, paired by cell", "analysis.comparisons:sign_tests", _UNIFORM, (),
        "Cells won, tied and lost by the paper's rule, with a two-sided sign test and Holm's "
        "correction. The paper's rows take the largest counts, out of 75 cells, that give its "
        "printed percentages.",
    ),
    _evidence(
        "solver_arms", "All solvers", "report.tables:solver_arms",
        _UNIFORM | {"planted": "solvers/planted"} | _CIRCUITS, ("circuit_source",),
        "Table 2 with probSAT, the shuffled control, planted formulas and the short runs. The "
        "limit is in cycles, or for probSAT in the flips that cost about the same CPU time on "
        "random formulas, and less on large circuits.",
    ),
    Output(
        INPUTS, "figures/inputs", "Your files on the phase diagram",
        "report.evidence_figures:inputs_on_diagram",
        _POINTS | {"inputs": "inputs/all"}, _THRESHOLD,
        "Each file's mean fraction-winner with its 95 % interval over graphs, beside the sweep's "
        "random formulas. Where there is room, a number gives the file's row in the table.",
    ),
)  # fmt: skip

OUTPUTS = {output.name: output for output in _OUTPUTS}
