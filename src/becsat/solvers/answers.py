"""The labels that a formula can have."""

SAT, UNSAT, UNKNOWN = "SAT", "UNSAT", "unknown"
