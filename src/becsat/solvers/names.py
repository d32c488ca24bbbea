"""The names of the solvers, as users type them and as reports show them, and of the labels."""

STEERED_SOLVERS = ("lc-chainsat", "nlc-chainsat")
PAPER_SOLVERS = ("chainsat", *STEERED_SOLVERS)
SOLVERS = (*PAPER_SOLVERS, "probsat")
SHUFFLED_CONTROL = "lc-shuffled"
SECOND_CHAINSAT = "chainsat-again"  # on a stream of its own: a control with nothing to find
MAX_CYCLES = 10**15

DISPLAY_NAMES = {
    "chainsat": "ChainSAT",
    "lc-chainsat": "LC-ChainSAT",
    "nlc-chainsat": "NLC-ChainSAT",
    "lc-shuffled": "LC, shuffled (control)",
    "chainsat-again": "ChainSAT again (control)",
    "probsat": "probSAT",
}

SHORT_NAMES = {name: shown.removesuffix("-ChainSAT") for name, shown in DISPLAY_NAMES.items()}

SAT, UNSAT, UNKNOWN = "SAT", "UNSAT", "unknown"
