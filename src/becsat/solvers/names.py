"""The names of the solvers, as users type them and as reports show them, and of the labels."""

PAPER_SOLVERS = ("chainsat", "lc-chainsat", "nlc-chainsat")
SOLVERS = (*PAPER_SOLVERS, "probsat")
SHUFFLED_CONTROL = "lc-shuffled"
MAX_CYCLES = 10**15

DISPLAY_NAMES = {
    "chainsat": "ChainSAT",
    "lc-chainsat": "LC-ChainSAT",
    "nlc-chainsat": "NLC-ChainSAT",
    "lc-shuffled": "LC, shuffled (control)",
    "probsat": "probSAT",
}

SAT, UNSAT, UNKNOWN = "SAT", "UNSAT", "unknown"
