"""Does condensation mark the SAT threshold?"""

from becsat.analysis.ground_truth import across_threshold
from becsat.claims.answers.statement import Statement
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.wording import percent

_ENDS = {1: "all", 0: "none"}


def _bend(run: Run) -> str:
    if run.is_all("bend", NOT_REPRODUCED):
        return "We find no step or kink in the hub's share there."
    if run.is_all("bend", REPRODUCED):
        return "We find a step or kink in the hub's share there."
    if run.where("bend", REPRODUCED):
        others = "not at others" if run.where("bend", NOT_REPRODUCED) else "with others left open"
        return f"The hub's share has a step or kink at some sizes, {others}."
    if run.where("bend", NOT_REPRODUCED):
        return "The hub's share has no step or kink at some sizes, with others left open."
    return "This run cannot tell whether the hub's share steps or kinks there."


def _under_other_models(run: Run) -> str:
    """Speak only of the models that the run decided."""
    table = run["other_models"]
    verdicts = table[table["model"] != run.reading()].groupby("model")["verdict"].agg(set)
    with_sign = sum(REPRODUCED in own for own in verdicts)
    without = sum(own == {NOT_REPRODUCED} for own in verdicts)
    if with_sign:
        return f"{_under(with_sign)}, the share bends or favours satisfiable formulas."
    if without:
        return f"{_under(without)}, the share neither bends nor favours satisfiable formulas."
    return ""


def _under(variants: int) -> str:
    return f"Under {'one variant' if variants == 1 else f'{variants} variants'} of the algorithm"


def on_the_threshold(run: Run) -> list[Statement]:
    statements = [Statement(_bend(run), "locus")]
    if len(near := across_threshold(run["ground_truth"], run.threshold)):
        ends = near.iloc[[0, -1]]
        hub = " to ".join(map(percent, ends["fraction_winner"]))
        satisfiable = " to ".join(_ENDS.get(share, percent(share)) for share in ends["satisfiable"])
        text = (
            f"With {near['n'].iloc[0]} variables, it goes from {hub} while satisfiable "
            f"formulas go from {satisfiable}."
        )
        statements.append(Statement(text, "ground_truth"))
    direct = run.choose(
        "sat-condenses",
        "Satisfiable formulas condense more than equally large unsatisfiable ones.",
        "Satisfiable formulas condense no more than equally large unsatisfiable ones.",
        "Whether satisfiable formulas condense more than unsatisfiable ones is open.",
    )
    statements.append(Statement(direct, "direct_test"))
    if others := _under_other_models(run):
        statements.append(Statement(others, "other_models"))
    return statements
