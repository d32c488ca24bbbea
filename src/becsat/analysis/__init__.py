"""Statistics, fits, comparisons and the verdicts on the paper's claims."""
