"""The first screen's four answers, in words that follow a run's verdicts and numbers."""
