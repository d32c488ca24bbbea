"""Figure S2: an S2G graph of a denser formula."""

import pandas as pd

from becsat.graphs.options import PREFERENTIAL_OPTIONS
from becsat.report.drawing.canvas import Drawn
from becsat.report.examples import drawn_graphs
from becsat.report.exhibit import Figure


def draw(example_s2: pd.DataFrame) -> Drawn:
    from becsat.report.drawing.graphs import appendix_graphs

    return appendix_graphs(example_s2)


EXHIBIT = Figure(
    label="Figure S2",
    title="An S2G graph of a denser formula",
    paper_says="This formula gives a fit-get-rich graph with three hubs. C13 and C15 share a "
    "level.",
    k=3,
    ignores=("algorithm", *PREFERENTIAL_OPTIONS),
    build=draw,
    finding=lambda run: drawn_graphs(run, "S2"),
    caption="One S2G graph of the paper's printed formula of 20 variables, drawn as in Figure S1.",
)
