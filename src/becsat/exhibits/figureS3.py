"""Figure S3: S2G-PA graphs."""

import pandas as pd

from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn
from becsat.report.examples import drawn_graphs
from becsat.report.exhibit import Figure


def draw(example_s3: pd.DataFrame) -> Drawn:
    from becsat.report.drawing.graphs import appendix_graphs

    return appendix_graphs(example_s3)


def find(run: Run) -> str:
    return drawn_graphs(run, "S3")


EXHIBIT = Figure(
    label="Figure S3",
    title="S2G-PA graphs",
    paper_says="No node is isolated, and these examples are almost completely condensed.",
    build=draw,
    finding=find,
    caption="One S2G-PA graph of each of the paper's printed formulas of 30 variables, "
    "drawn as in Figure S1.",
)
