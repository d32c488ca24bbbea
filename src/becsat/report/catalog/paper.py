"""The paper's figures and tables, in its order."""

from becsat.report.outputs import Figure, PaperTable

_BARS = "Points are means with 95 % intervals over formulas; lines are polynomial fits."
_LEVELS = (
    "Nodes carry their clause numbers and the winner is yellow; each link carries the probability "
    "Π with which it was made. On the right, each short line is a clause at its energy, and each "
    "dot is a particle: one end of a link."
)
_SOLVER_COLUMNS = (
    "Clauses satisfied and flips are means for one formula. 'Cells won' is the share of untied "
    "cells (or circuits) won against ChainSAT by the paper's rule: more solved, else more clauses "
    "satisfied, else fewer flips. The paper's MaxSAT and flips are on a scale that it does not "
    "state, and compare with ours only as ratios. 'Tseitin' and 'cone' are two ways to turn a "
    "circuit into clauses."
)

PAPER = (
    PaperTable(
        path="table1",
        label="Table 1",
        title="A dictionary between graph, formula and physics",
        builder="report.tables.dictionary:dictionary",
        job="dictionary",
        paper_says="A clause is a state on an energy level, and each link puts one particle on "
        "both of its clauses.",
        caption="The last column shows each row on the graph computed for Figure S1 (a).",
    ),
    Figure(
        path="figures/figure1",
        label="Figure 1",
        title="What one link is worth",
        builder="report.figures.graphs:one_link",
        job="graphs",
        paper_says="A link counts 1 for the clause that receives it, and only θ = 0.33 for the "
        "clause that makes it.",
        caption="One link of S2G-PA. It adds 1 to its target's connectivity and θ to its source's.",
    ),
    Figure(
        path="figures/figure2",
        label="Figure 2",
        title="The three classes of graph",
        builder="report.figures.sweep:class_shares",
        job="sweep",
        paper_says="With 100 variables, many graphs reach full BEC, and BEC becomes more common as "
        "α falls.",
        caption="The share of graphs in each of the three classes, against α. " + _BARS,
    ),
    Figure(
        path="figures/figure3",
        label="Figure 3",
        title="How many graphs condense",
        builder="report.figures.sweep:bec_share",
        job="sweep",
        paper_says="Below α = 3 a graph is most likely condensed. The drop flattens near the SAT "
        "threshold, and above α = 5 graphs are fit-get-rich.",
        caption="The share of graphs that are partial or full BEC, against α. The red brackets "
        "are the paper's ranges of α; their height means nothing. " + _BARS,
    ),
    Figure(
        path="figures/figure4",
        label="Figure 4",
        title="The phase diagram",
        builder="report.figures.sweep:phase_diagram",
        job="sweep",
        paper_says="The winner has every link below α = 1.1, and the vast majority below the "
        "threshold. Its share falls as α grows, for every n.",
        caption="The share of all links that touch the best-linked node, against α. " + _BARS,
    ),
    Figure(
        path="figures/figure5",
        label="Figure 5",
        title="Where the phase diagram bends",
        builder="report.figures.sweep:second_derivative",
        job="sweep",
        paper_says="For 25, 50 and 75 variables the second derivative has a local maximum near the "
        "SAT threshold, which therefore acts as the critical temperature. For 100 "
        "variables, odd values near α = 10 bend the fit near 2.6 and 8.",
        caption="The second derivative of Figure 4's fits, with its local maxima. Red lines are "
        "the places that the paper names.",
    ),
    Figure(
        path="figures/figure6",
        label="Figure 6",
        title="The connectivity of the other nodes",
        builder="report.figures.sweep:non_winner_mean",
        job="sweep",
        paper_says="At low α every node but the winner has connectivity θ. The mean and the "
        "deviation then grow with α, faster left of the threshold, as hubs appear.",
        caption="The mean connectivity of all nodes but the winner, against α; inset, its "
        "standard deviation within a graph. " + _BARS,
    ),
    PaperTable(
        path="table2",
        label="Table 2",
        title="The three solvers",
        builder="report.tables.solvers:solver_summary",
        job="solver_tables",
        paper_says="All three solve about nine formulas in ten. LC and NLC solve a few more than "
        "ChainSAT, and satisfy more clauses.",
        caption="For k = 3 the paper counts its circuits with its random formulas. "
        + _SOLVER_COLUMNS,
    ),
    Figure(
        path="figures/figure7",
        label="Figure 7",
        title="Clauses satisfied by ChainSAT and LC",
        builder="report.figures.solvers:satisfied_share",
        job="solvers",
        paper_says="LC satisfies more clauses than ChainSAT, clearly so on 3-SAT.",
        caption="The share of clauses satisfied when a run ends: each cell's mean, with a 95 % "
        "interval over its formulas.",
    ),
    Figure(
        path="figures/figure8",
        label="Figure 8",
        title="The effort of ChainSAT and LC",
        builder="report.figures.solvers:normalised_flips",
        job="solvers",
        paper_says="On 5-SAT, LC makes almost the same number of flips as ChainSAT.",
        caption="Each cell's mean number of flips and its 95 % interval, divided by the largest "
        "mean.",
    ),
    PaperTable(
        path="tableS1",
        label="Table S1",
        title="ChainSAT and LC on further circuits",
        builder="report.tables.solvers:further_circuits",
        job="circuit_tables",
        paper_says="Both solve 163 of 171 further circuits, and LC satisfies more clauses.",
        caption="The paper's columns are for its own circuits, which it does not name. "
        + _SOLVER_COLUMNS,
    ),
    Figure(
        path="figures/figureS1",
        label="Figure S1",
        title="S2G graphs of sparse formulas",
        builder="report.figures.graphs:figure_s1",
        job="graphs",
        paper_says="These three formulas condense: the clause of lowest energy gets the most "
        "particles. In (b), C8, C3, C6 and C5 share a level.",
        caption="One S2G graph of each of the paper's printed formulas of 60 variables. " + _LEVELS,
    ),
    Figure(
        path="figures/figureS2",
        label="Figure S2",
        title="An S2G graph of a denser formula",
        builder="report.figures.graphs:figure_s2",
        job="graphs",
        paper_says="This formula gives a fit-get-rich graph with three hubs. C13 and C15 share a "
        "level.",
        caption="One S2G graph of the paper's printed formula of 20 variables. " + _LEVELS,
    ),
    Figure(
        path="figures/figureS3",
        label="Figure S3",
        title="S2G-PA graphs",
        builder="report.figures.graphs:figure_s3",
        job="graphs",
        paper_says="No node is isolated, and these examples are almost completely condensed.",
        caption="One S2G-PA graph of each of the paper's printed formulas of 30 variables. "
        + _LEVELS,
    ),
    Figure(
        path="figures/figureS4",
        label="Figure S4",
        title="The spread of the other nodes' connectivity",
        builder="report.figures.sweep:non_winner_deviation",
        job="sweep",
        paper_says="The deviation grows with α, which shows new hubs emerging.",
        caption="The standard deviation of non-winner connectivity within a graph, against α. "
        + _BARS,
    ),
    Figure(
        path="figures/figureS5",
        label="Figure S5",
        title="Typical graphs",
        builder="report.figures.graphs:typical_graphs",
        job="graphs",
        paper_says="With 10 variables, every formula condenses at α = 1, and full BEC gets rarer "
        "as α grows. At α = 10 other hubs grow beside the winner.",
        caption="At each α, the graph with the median fraction-winner. The winner is yellow, "
        "and a node's size grows with its links.",
    ),
)
