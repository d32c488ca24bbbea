# snakemake all --workflow-profile profiles/slurm; see docs/cluster.md.
executor: slurm
jobs: 100
scheduler: greedy
rerun-incomplete: true
latency-wait: 60
max-jobs-per-timespan: 100/10s

# Memory in MB and time in minutes, with room for the paper preset on slow cores.
default-resources: { mem_mb: 1500, runtime: 10 }
set-resources:
  generate_instances: { mem_mb: 1000, runtime: 10 }
  encode_circuits: { mem_mb: 1000, runtime: 20 }
  grow_graphs: { mem_mb: 1000, runtime: 20 }
  grow_large_graphs: { mem_mb: 1000, runtime: 20 }
  grow_readings: { mem_mb: 1000, runtime: 15 }
  run_solvers: { mem_mb: 1500, runtime: 30 }
  label_formulas: { mem_mb: 1500, runtime: 20 }
  examine_input: { mem_mb: 4000, runtime: 60 }
