"""Figure S3: S2G-PA graphs."""

import pandas as pd

from becsat.report.drawing.canvas import Drawn
from becsat.report.examples import drawn_graphs
from becsat.report.exhibit import Figure


def draw(example_s3: pd.DataFrame) -> Drawn:
    from becsat.report.drawing.graphs import appendix_graphs

    return appendix_graphs(example_s3)


EXHIBIT = Figure(
    label="Figure S3",
    title="S2G-PA graphs",
    paper_says="No node is isolated, and these examples are almost completely condensed.",
    k=3,
    ignores=("algorithm",),
    build=draw,
    finding=lambda run: drawn_graphs(run, "S3"),
    caption="One S2G-PA graph of each of the paper's printed formulas of 30 variables, "
    "drawn as in Figure S1.",
)
