"""Does one clause take over the network when clauses are few?"""

from becsat.claims.answers.statement import Statement, depending_on, extent
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE
from becsat.wording import span


def on_the_hub(run: Run) -> list[Statement]:
    if run.k != 3:
        text = "The paper's claims here are on 3-SAT, so this sweep decides none of them."
        return [Statement(text, "figure4")]
    lasting = run.choose(
        "finite-fraction",
        "On average, the hub's share of links lasts as formulas grow.",
        "The hub's share of links can fade as formulas grow.",
        "This run cannot tell whether the hub's share of links lasts as formulas grow.",
    )
    statements = [Statement(lasting, "finite_size")]
    if not run.is_all("fraction-falls", INCONCLUSIVE):
        text = f"Fewer clauses raise that share {extent(run, 'fraction-falls', 'formula size')}."
        statements.append(Statement(text, "figure4"))
    if not run.missing("bec-below-3"):
        shares = span(run.parts("bec-below-3")["measured"], ".0%")
        text = (
            f"Below 3 clauses per variable, {shares} of networks condense"
            f"{depending_on('size', shares)}; the paper says most."
        )
        statements.append(Statement(text, "figure3"))
    return statements
