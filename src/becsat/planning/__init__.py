"""From the settings to the jobs of a run. The Snakefile reads this, so it must import quickly."""
