# The Snakefile sets the default for `cores`, since a value here would override the user's profile.
scheduler: greedy
rerun-incomplete: true
logger: becsat
