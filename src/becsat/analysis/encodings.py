"""The solvers on circuits, by encoding and family."""

import pandas as pd

from becsat.analysis.comparisons import Pairing, holm
from becsat.analysis.intervals import Estimate, share_of, simultaneous
from becsat.solvers.labels import SAT
from becsat.solvers.table import CHAINSAT, STEERED, solvers_on


def in_every_encoding(main: pd.DataFrame, others: pd.DataFrame, three_cnf: bool) -> pd.DataFrame:
    """Add the same circuits' runs in the other encodings. All encodings share a circuit's label."""
    main = main.assign(encoding="tseitin", three_cnf=three_cnf)
    if main.empty:
        return main
    return pd.concat([main, others.merge(main[["name", "label"]].drop_duplicates(), on="name")])


def _columns(name: str, estimate: Estimate) -> dict[str, float]:
    return dict(zip((name, f"{name}_low", f"{name}_high"), estimate, strict=True))


def by_family(runs: pd.DataFrame) -> pd.DataFrame:
    """A circuit's family is its folder. Each solver is paired with ChainSAT, circuit by circuit.

    Within a family, the gains of LC and NLC in all forms hold together, as on random formulas.
    """
    confidence = simultaneous(len(STEERED) * runs.groupby(["encoding", "three_cnf"]).ngroups)
    folders = runs["name"].str.rpartition("/")[0].replace("", "other")
    groups = [runs.assign(family=folders)] if folders.nunique() > 1 else []
    runs = pd.concat([runs.assign(family="all"), *groups])
    rows = []
    order = runs.sort_values(["encoding", "three_cnf"], ascending=False, kind="stable")
    for form, group in order.groupby(["encoding", "three_cnf", "family"], sort=False):
        for solver in solvers_on("encodings"):
            pairing = Pairing(group, solver, CHAINSAT)
            own = pairing.own
            solved = int(own["solved"].sum())
            row = dict(zip(("encoding", "three_cnf", "family"), form, strict=True))
            row |= {"solver": solver, "instances": len(own), "median_clauses": own["m"].median()}
            row |= {"satisfiable": (own["label"] == SAT).sum(), "solved": solved}
            row |= _columns("share", share_of(solved, len(own)))
            if solver != CHAINSAT:
                score = pairing.score(["name"])
                row |= _columns("solved_gain", pairing.solved_gain(confidence))
                row |= _columns("satisfied_gain", pairing.satisfied_gain(confidence))
                row |= score._asdict() | {"p": score.sign_test()}
            rows.append(row)
    table = pd.DataFrame(rows).astype(dict.fromkeys(("wins", "ties", "losses"), "Int64"))
    steered = table[table["solver"].isin(STEERED)].groupby("family")["p"]
    return table.assign(p_holm=steered.transform(lambda p: holm(p.to_numpy())))
