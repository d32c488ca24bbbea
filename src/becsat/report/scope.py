"""What a run sampled, and what it could not check."""

from becsat import published
from becsat.claims.run import Run
from becsat.formulas import hwmcc
from becsat.report.solver_rows import CIRCUIT_SOURCES
from becsat.wording import count, k_sat, listed, span


def samples(run: Run) -> dict[str, str]:
    """Give each sample's size. No caption repeats it."""

    def from_config(section: str, text: str) -> str:
        values = run.config[section].items()
        return text.format(**{key: count(v) for key, v in values if isinstance(v, int)})

    def formulas_in(exhibit: str) -> str:
        return span(run[exhibit]["formulas"].dropna(), ".0f")

    def labels_of(section: str, exhibit: str) -> str:
        labelled = min(run.config[name]["formulas"] for name in ("labels", section))
        unknown = run[exhibit]["unknown"].sum()
        return f"{labelled} formulas a point, of which {unknown:.0f} in all stay unknown"

    each = "{formulas} formulas a point, {graphs} graphs each"
    swept, solved = f"{run.k}-SAT; ", f"{k_sat(run.config['solvers']['k'])}; "
    return {
        "Figures 2 to 6 and S4": from_config("sweep", swept + each)
        + from_config("fit", "; fits of degree {degree}"),
        "Their labels": swept + labels_of("sweep", "ground_truth"),
        "Figure S5": from_config(
            "typical", swept + "{formulas} formulas a panel, at n = {variables}"
        ),
        "The solver grid": from_config(
            "solvers",
            solved + "{instances} formulas a cell (one k, n and α); {cycles} cycles a run, and "
            "{short_cycles} a short run",
        ),
        **_fresh_samples(run),
        "Circuits": CIRCUIT_SOURCES[run.circuit_source],
        "Other readings": from_config("readings", swept + each),
        "The direct test": from_config(
            "direct_test",
            "{k}-SAT; {formulas} formulas of {variables} variables and {clauses} clauses",
        ),
        "Other k": f"{k_sat(run.config['other_k']['k'])}; "
        + from_config("other_k", each + ", at n = {variables}; labels for ")
        + labels_of("other_k", "other_k"),
        "Other models": from_config("other_models", "for the bend, " + swept + each)
        + f"; for the direct test, its first {count(_other_models_direct(run))} formulas",
        "Twins": from_config("twins", "3-SAT; {formulas} formulas a point, at n = {variables}"),
        "Larger formulas": f"{swept}{formulas_in('finite_size')} formulas a point",
        "Links against energy": from_config(
            "occupation", "3-SAT; {formulas} formulas a point, at n = {variables}"
        )
        + from_config("anatomy", "; {formulas} at n = {variables}"),
        "The order of arrival": f"3-SAT; {formulas_in('arrival')} formulas a point",
        "The model's settings": from_config("scan", "3-SAT; " + each),
        "How long the order steers": from_config(
            "marks", solved + "{formulas} formulas of {variables} variables a curve"
        ),
    }


def _other_models_direct(run: Run) -> int:
    at_most = run.config["other_models"]["direct_test_formulas"]
    return min(at_most, run.config["direct_test"]["formulas"])


def _fresh_samples(run: Run) -> dict[str, str]:
    rows = run["replication"].query("sample != 'Table 2'").drop_duplicates(["measure", "k"])
    names = {"solved": "Fresh grids", "short": "Fresh short runs", "retest": "The retest"}
    return {
        names[measure]: listed(f"{count(r.instances)} of {r.k}-SAT" for r in own.itertuples())
        for measure, own in rows[rows["measure"].isin(list(names))].groupby("measure", sort=False)
    }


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
        "Statements without a test": "Some are too loose for a rule: that satisfying the fittest "
        "clauses satisfies a formula, that the graphs are 'not exactly' scale-free, that n = 50 "
        "condenses slowest, that a typical graph at α = 10 is partly condensed, the likeness to "
        "superfluidity, and the promise for verification tools. We also take as given the "
        "polynomial bound on time, and the results that the paper cites.",
    }
