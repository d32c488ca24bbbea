"""Figure S1: S2G graphs of sparse formulas."""

import pandas as pd

from becsat.graphs.options import PREFERENTIAL_OPTIONS
from becsat.report.drawing.canvas import Drawn
from becsat.report.examples import HOW_TO_READ, drawn_graphs
from becsat.report.exhibit import Figure


def draw(example_s1: pd.DataFrame) -> Drawn:
    from becsat.report.drawing.graphs import appendix_graphs

    return appendix_graphs(example_s1)


EXHIBIT = Figure(
    label="Figure S1",
    title="S2G graphs of sparse formulas",
    paper_says="These three formulas condense: the clause of lowest energy gets the most "
    "particles. In (b), C8, C3, C6 and C5 share a level.",
    k=3,
    ignores=("algorithm", *PREFERENTIAL_OPTIONS),
    build=draw,
    finding=lambda run: drawn_graphs(run, "S1"),
    caption="One S2G graph of each of the paper's printed formulas of 60 variables. " + HOW_TO_READ,
)
