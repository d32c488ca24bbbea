# snakemake all --workflow-profile profiles/slurm; see docs/cluster.md.
executor: slurm
logger: becsat
jobs: 100
scheduler: greedy
rerun-incomplete: true
latency-wait: 60
max-jobs-per-timespan: 100/10s
# A job starts in the run's folder, whose own Python files must not be imported.
precommand: export PYTHONSAFEPATH=1

# The light rules run on the submitting host. The others are submitted in groups of so many jobs,
# and a group runs as many of them at once as it has cores.
local-cores: 2
cores: 4
groups:
  solve_encodings: encodings
  grow_graphs: graphs
  grow_large_graphs: graphs
  grow_readings: graphs
  grow_other_model: graphs
  generate_instances: instances
  encode_circuits: instances
  label_formulas: labels
  replicate_runs: replication
  retest_nlc: replication
  run_solvers: solvers
  find_twins: studies
  vary_arrival: studies
  scan_parameter: studies
  dissect_graphs: studies
  grow_controls: studies
  count_occupation: studies
  measure_distances: studies
  measure_features: studies
  watch_marks: studies
  run_controls: studies
  raise_chances: studies
group-components:
  instances: 40
  graphs: 20
  studies: 12
  solvers: 16
  encodings: 6
  replication: 8
  labels: 40
  inputs: 16

# Memory in MB and time in minutes, for one job, with room for the full preset on slow cores.
default-resources: { mem_mb: 1500, runtime: 15 }
