"""Our own tests and controls, in the order of the argument."""

from becsat.report.outputs import Figure, Table

_SEES = "Can the graph see satisfiability?"
_HUB = "What makes the hub?"
_READING = "Did we misread the paper?"
_SOLVERS = "Does the clause order help a solver?"

EVIDENCE = (
    Figure(
        path="evidence/twins",
        section=_SEES,
        title="Twins: the same graphs, the opposite answer",
        builder="report.figures.causes:twins",
        job="causes",
        purpose="A graph sees which clauses share a literal, but never that ¬x negates x. So "
        "renaming the literals leaves the graphs as they are, while it can make an "
        "unsatisfiable formula satisfiable.",
        caption="The search for a twin can miss one, so each share is a lower bound; bars are "
        "95 % intervals. CaDiCaL confirms both labels of each pair, and their graphs "
        "under one seed are equal link for link. Twins are constructed, not random "
        "formulas.",
    ),
    Figure(
        path="evidence/direct_test",
        section=_SEES,
        title="The direct test",
        builder="report.figures.truth:direct_test",
        job="truth",
        purpose="Twins are made on purpose. This asks whether the graph tells typical "
        "satisfiable and unsatisfiable formulas apart, when both have one size so that "
        "α cannot.",
        caption="The AUC is the chance that a satisfiable formula has the higher "
        "fraction-winner; 0.5 is chance.",
    ),
    Figure(
        path="evidence/ground_truth",
        section=_SEES,
        title="The threshold beside the phase diagram",
        builder="report.figures.truth:ground_truth",
        job="truth",
        purpose="Satisfiability has a sharp transition. If the graphs followed it, their curve "
        "would change where its curve does.",
        caption="Both panels have one scale and 95 % intervals. A label comes from CaDiCaL.",
    ),
    Figure(
        path="evidence/locus",
        section=_SEES,
        title="Does the bend belong to the data or to the fit?",
        builder="report.figures.locus:locus",
        job="locus",
        purpose="A polynomial wiggles whatever it is fitted to. A real bend would stay put "
        "across degrees (a) and ranges (b), would be absent from a control that ignores "
        "the formula (c), and would show in a spline (d).",
        caption="Every local maximum of the fit's second derivative, with a 95 % bootstrap "
        "interval over formulas.",
    ),
    Figure(
        path="evidence/finite_size",
        section=_HUB,
        title="Larger formulas",
        builder="report.figures.readings:finite_size",
        job="readings",
        purpose="A true condensate keeps its share as the system grows. The paper stops at 100 "
        "variables.",
        caption="Fraction-winner against n at fixed α, with one graph a formula and 95 % "
        "intervals.",
    ),
    Figure(
        path="evidence/arrival",
        section=_HUB,
        title="The order of arrival",
        builder="report.figures.causes:arrival",
        job="causes",
        purpose="The closest-first rule brings the first clause's neighbours in at once, so "
        "that clause is fit early, while its rivals are not. The control lets clauses "
        "arrive in random order.",
        caption="One graph a formula, with 95 % intervals.",
    ),
    Figure(
        path="evidence/scan",
        section=_HUB,
        title="The model's settings against α",
        builder="report.figures.causes:scan",
        job="causes",
        purpose="Is it the formula or the model that decides whether a graph counts as "
        "condensed? This varies one option of the model, and α.",
        caption="Means with 95 % intervals over formulas. Every curve has the same formulas.",
    ),
    Figure(
        path="evidence/occupation",
        section=_HUB,
        title="Links against energy",
        builder="report.figures.causes:occupation",
        job="causes",
        purpose="In a Bose gas the particles crowd onto the lowest energies far more than the "
        "classical (Boltzmann) law allows, and the condensate has energy 0.",
        caption="Non-winners are pooled in bands of energy 0.1 wide, with 95 % bootstrap "
        "intervals over formulas. Each curve has one free parameter, fitted by least "
        "squares.",
    ),
    Figure(
        path="evidence/readings",
        section=_READING,
        title="Other readings, and controls",
        builder="report.figures.readings:readings",
        job="readings",
        purpose="The text can be read in more than one way, so we tried others. A control is "
        "not in the paper: it shows what would give a curve, not what the authors' "
        "program did.",
        caption="The phase diagram under each reading, with 95 % intervals. 'Constant fitness' "
        "ignores the formula; 'head start' gives the first n links to the first clause.",
    ),
    Table(
        path="evidence/reading_verdicts",
        section=_READING,
        title="Verdicts by reading",
        builder="claims.ledger:judge_readings",
        job="locus",
        purpose="The ledger's rules, applied to each reading's smaller sample.",
        caption="Under constant fitness all nodes share one energy level, so the winner is on "
        "the lowest by construction.",
        is_folded=True,
    ),
    Figure(
        path="evidence/replication",
        section=_SOLVERS,
        title="The gains, against zero and against the paper's",
        builder="report.figures.replication:replication",
        job="replication",
        purpose="The paper's gains are small, so it takes many formulas to see them or to rule "
        "them out. The shuffled control is LC with a random clause order: if it gains "
        "as much, the graph is not the cause.",
        caption="Each solver against ChainSAT, from the same start on the same formulas. In "
        "each panel the intervals of LC and NLC hold together at 95 %; the controls' "
        "have the same confidence. In (c) the paper's mark is Table 2's relative gain "
        "in MaxSAT.",
    ),
    Figure(
        path="evidence/marks",
        section=_SOLVERS,
        title="How long the order steers",
        builder="report.figures.causes:marks",
        job="causes",
        purpose="LC and NLC mark each clause that they pick, and never clear a mark. Once the "
        "candidates are all marked, they choose just as ChainSAT does.",
        caption="Means over formulas at the SAT threshold. A run that finds a solution stops "
        "there.",
    ),
    Figure(
        path="evidence/solver_pairs",
        section=_SOLVERS,
        title="Table 2's formulas, paired by instance",
        builder="report.figures.solvers:solver_pairs",
        job="solvers",
        purpose="The gains on Table 2's own formulas, with LC also set against its control.",
        caption="The intervals of a panel hold together at 95 %.",
    ),
    Table(
        path="evidence/sign_tests",
        section=_SOLVERS,
        title="Table 2's formulas, paired by cell",
        builder="analysis.comparisons:sign_tests",
        job="solver_tables",
        purpose="Could the paper's percentages of cells won be luck?",
        caption="Cells won, tied and lost by the paper's rule, with a two-sided sign test and "
        "Holm's correction. The paper's rows take the largest counts, out of 75 cells, "
        "that give its printed percentages; those counts are our guess.",
        is_folded=True,
    ),
    Table(
        path="evidence/solver_arms",
        section=_SOLVERS,
        title="Beside a standard solver",
        builder="report.tables.solvers:solver_arms",
        job="solver_tables",
        purpose="The abstract claims the best-performing solver. probSAT is a standard local "
        "search of the same years.",
        caption="The limit is in cycles, or for probSAT in the flips that cost about the same "
        "CPU time on random formulas, and less on large circuits. A formula is known to "
        "be satisfiable if any of these solvers or CaDiCaL solved it, so probSAT "
        "supplies many of those labels itself.",
        is_folded=True,
    ),
    Table(
        path="evidence/ceiling",
        section=_SOLVERS,
        title="The ceiling on Table 2's counts",
        builder="analysis.ceiling:first_moment_ceiling",
        job="ceiling",
        purpose="No solver can solve an unsatisfiable formula, and a random formula is "
        "satisfiable with chance at most 2ⁿ·(1 − 2⁻ᵏ)ᵐ. This needs no solver and no "
        "label.",
        caption="The bound is summed over the paper's grid, whose 15 values of α we infer. The "
        "spread is the standard deviation of the count if every chance were at its "
        "bound.",
    ),
    Table(
        path="evidence/circuits",
        section=_SOLVERS,
        title="Circuits, by encoding and family",
        builder="report.tables.solvers:circuits_by_family",
        job="circuit_tables",
        purpose="The paper's converter has two encodings, by version: 'tseitin' writes every "
        "gate, and 'cone' only what the output needs. The paper does not say which it "
        "used.",
        caption="Each solver is paired with ChainSAT circuit by circuit. Intervals are at 95 %, "
        "and neither they nor the sign tests are corrected for their number.",
        is_folded=True,
    ),
)
