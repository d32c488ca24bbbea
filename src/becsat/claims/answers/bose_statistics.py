"""Do the links behave like the particles of a Bose gas?"""

from becsat.claims.answers.statement import Statement, contrast
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED
from becsat.wording import span


def _lowest_energy(run: Run) -> list[Statement]:
    if run.is_all("winner-lowest-energy", INCONCLUSIVE):
        return []
    shares = span(run.parts("winner-lowest-energy")["measured"], ".0%")
    texts = [f"The paper's hub has the lowest energy; ours does in {shares} of condensed networks."]
    rows = run["winner_energy"].dropna(subset="mean")
    # Its only other reading starts from the fittest clause.
    if len(fittest := rows.loc[rows["reading"] != run.reading(), "mean"]):
        texts.append(
            "Starting from the lowest-energy clause, as the paper also suggests, makes that "
            f"{span(fittest, '.0%')}."
        )
    return [Statement(text, "winner_energy") for text in texts]


def on_boses_law(run: Run) -> list[Statement]:
    links = "links from energy" if run.k == 3 else "3-SAT's links from energy"  # unlike the sweep
    law = contrast(
        run,
        "bose-statistics",
        "alpha",
        f"Bose's law predicts {links} at {{}} clauses per variable",
        f"Bose's law fails to predict {links} at {{}} clauses per variable",
    ).replace(" 1 clauses", " 1 clause")
    texts = [law or f"This run cannot tell whether Bose's law predicts {links}."]
    if run.verdict("bose-not-classical") == NOT_REPRODUCED:
        texts.append("The law for ordinary gases sometimes fits better.")
    return [*(Statement(text, "occupation") for text in texts), *_lowest_energy(run)]
