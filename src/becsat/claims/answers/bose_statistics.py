"""Do the links behave like the particles of a Bose gas?"""

from becsat.claims.answers.statement import Statement, depending_on, extent
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED
from becsat.wording import span


def on_boses_law(run: Run) -> list[Statement]:
    links = "a clause's links" if run.k == 3 else "a 3-SAT clause's links"  # unlike the sweep
    where = extent(run, "bose-statistics", "clause count")
    law = f"Bose's law predicts {links} from its energy {where}"
    if run.is_all("bose-statistics", INCONCLUSIVE):
        law = f"This run cannot tell whether Bose's law predicts {links} from its energy"
    if run.verdict("bose-not-classical") == NOT_REPRODUCED:
        law += "; a classical law sometimes does better"
    statements = [Statement(f"{law}.", "occupation")]
    if not run.is_all("winner-lowest-energy", INCONCLUSIVE):
        shares = span(run.parts("winner-lowest-energy")["measured"], ".0%")
        text = (
            f"The paper's hub has the lowest energy; ours does in {shares} of condensed networks"
            f"{depending_on('size', shares)}."
        )
        statements.append(Statement(text, "winner_energy"))
    return statements
