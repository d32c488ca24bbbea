"""The parts of the page that exhibits can stand in."""

PAPER = "paper"
UNPLACED = "unplaced"  # the page's template places it by name

QUESTIONS = {
    "curves": "Why do our curves differ from the paper's?",
    "satisfiability": "Can the graph see satisfiability?",
    "hub": "What makes the hub?",
    "solvers": "Does the clause order help a solver?",
}
SECTIONS = (PAPER, *QUESTIONS, UNPLACED)
