"""The whole catalog, in the order of the page."""

from becsat.report.catalog.evidence import EVIDENCE
from becsat.report.catalog.paper import PAPER
from becsat.report.outputs import Figure, Output, Table

_OTHERS = (
    Figure(
        path="evidence/answer",
        title="Satisfiability and condensation, side by side",
        builder="report.figures.truth:answer",
        job="truth",
        caption="If the best-linked clause marked the threshold, its curve would drop where the "
        "share of satisfiable formulas does. Bars are 95 % intervals.",
    ),
    Table(
        path="evidence/claim_parts",
        title="Every part of every claim",
        builder="claims.ledger:judge_parts",
        job="ledger",
        caption="The intervals of one claim's parts hold together at 95 %.",
    ),
    Table(
        path="claims",
        title="The ledger",
        builder="claims.ledger:ledger",
        job="ledger",
        caption="Each claim, the rule that decides it, and this run's verdict.",
    ),
    Table(
        path="conclusions",
        title="The conclusions",
        builder="claims.ledger:conclude",
        job="ledger",
        caption="This run's answer to each of the abstract's four theses.",
    ),
    Figure(
        path="figures/inputs",
        title="Your files on the phase diagram",
        builder="report.figures.inputs:inputs_on_diagram",
        job="inputs",
        caption="Each file's mean fraction-winner with its 95 % interval over graphs, beside the "
        "sweep's random formulas. Where there is room, a number gives the file's row in the table.",
    ),
)

OUTPUTS: dict[str, Output] = {output.name: output for output in (*PAPER, *EVIDENCE, *_OTHERS)}


def outputs_of(has_inputs: bool) -> list[Output]:
    return [output for output in OUTPUTS.values() if has_inputs or output.name != "inputs"]
