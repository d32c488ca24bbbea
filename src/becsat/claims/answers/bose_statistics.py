"""Do the links behave like the particles of a Bose gas?"""

from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.wording import percent


def holds_where_testable(run: Run) -> bool:
    """Say if Bose statistics hold at every α at which the test passes its controls."""
    testable = run.parts("bose-statistics").query("failed_control == ''")
    return set(testable["verdict"]) == {REPRODUCED}


def spread_of_links(run: Run) -> str:
    verdicts = run.parts("bose-statistics")["verdict"]
    as_textbook = "follow Bose's law, as in a textbook Bose network"
    if (verdicts == REPRODUCED).all():
        return f"The links {as_textbook}."
    if holds_where_testable(run):
        return f"Wherever our test can tell, the links {as_textbook}."
    if (verdicts == REPRODUCED).any():
        return f"At some densities of clauses, the links {as_textbook}."
    if (verdicts == NOT_REPRODUCED).any():
        return "The links stray from Bose's law much further than in a textbook Bose network."
    return "This run cannot tell whether the links follow Bose's law."


def conclude(run: Run) -> list[str]:
    shares = run.parts("winner-lowest-energy")["measured"]
    least = percent(run.worst("winner-lowest-energy")["measured"])
    how_often = "seldom does" if shares.mean() < 0.5 else "does not always"
    return [
        spread_of_links(run),
        run.choose(
            "winner-lowest-energy",
            "The hub has the lowest energy, as the paper says.",
            f"The paper's hub has the lowest energy, but ours {how_often}: in as few as {least} "
            "of condensed networks.",
            "Whether the hub has the lowest energy stays open.",
        ),
    ]
