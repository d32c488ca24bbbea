# Every parameter of the workflow. Edit this file, or override a value for one run:
#   snakemake all --config 'model={theta: 0.5}' seed=7
# Only what depends on a changed value is computed again.

# null, quick, paper or full: a file of workflow/presets/, laid over this one.
preset: null

# Every formula, graph and solver run derives its own random stream from this.
seed: 1

# How a formula grows into a graph, in the sweep and for the solvers' clause order.
model:
  algorithm: s2g-pa # or s2g, whose time is quadratic in the number of clauses
  theta: 0.33 # what an outgoing link adds to a node's connectivity
  rho: 1 # the targets that a new node draws
  # Other readings of the paper.
  first_clause: random # or fittest, by global fitness
  distance: shared # count the shared literals; or position: only those in the same place
  second_node: theta # the second node's first connectivity; or one
  # Controls. None is in the paper.
  constant_fitness: false # ignore the formula
  head_start: false # the first n links all go to the first node
  arrival: closest # or random: clauses arrive in random order

# The graphs behind Figures 2 to 6 and S4.
sweep:
  k: 3
  variables: [10, 25, 50, 75, 100]
  alpha: { start: 0.2, stop: 10, step: 0.2 } # clauses per variable
  formulas: 100 # at each n and alpha
  graphs: 30 # of each formula
  block: 100 # formulas in the first job of each n; later jobs take 3 and then 6 times as many

# The fraction-winner at which each class starts.
classes:
  partial_bec: 0.75
  full_bec: 0.90

fit:
  degree: 6

# Resamples behind each bootstrap interval.
bootstrap: 1000

# The SAT threshold of each k, as the paper gives it.
sat_threshold: { 3: 4.256, 4: 9.931, 5: 21.117 }

# Figure S5 draws, at each alpha, the graph with the median fraction-winner.
typical:
  variables: 10
  alpha: [1, 3, 4.2, 5, 6, 10]
  formulas: 1001 # one graph of each

# The solver runs behind Table 2, Table S1 and Figures 7 and 8.
solvers:
  k: [3, 4, 5]
  planted_k: [3] # these also run on planted formulas; [] for none
  variables: [25, 50, 75, 100, 125]
  alpha: { below: 4, above: 2, points: 15 } # equally spaced around the SAT threshold
  instances: 3 # at each k, n and alpha
  block: 3 # as for the sweep
  cycles: 1e6
  short_cycles: 1e4 # the second, short run
  # ChainSAT's chances to go downhill and to end a chain. Other widths take the nearest k.
  p1: { 3: 0.005, 4: 0.0001, 5: 0.0002 }
  p2: { 3: 0.005, 4: 0.0001, 5: 0.0002 }
  # probSAT's flip limit as a share of the cycle limit, for about the same CPU time.
  probsat_flips_per_cycle: { 3: 0.2, 4: 0.3, 5: 0.2 }

# builtin (ours, offline), hwmcc07 (downloaded), or the folder of a local copy.
circuits: builtin
encoding:
  frames: null # null leaves latches free; K unrolls through frames 0 to K
  three_cnf: true

# SAT or UNSAT, for the solvers' formulas and for part of the sweep and of `other_k`.
labels:
  formulas: 100 # at each point, at most
  conflicts_3sat: 1e6 # MiniSat's budget on random 3-SAT; ample at these sizes
  conflicts: 1e4 # CaDiCaL's on all else; what it leaves open is "unknown"

# Random formulas at one point where half are satisfiable. Another k needs other clauses.
direct_test:
  k: 3
  variables: 50
  clauses: 218
  formulas: 40000 # enough to measure that half to within 0.005
  block: 10000

# The threshold moves with k. Does a bend in the hub's share move with it?
other_k:
  k: [3, 4, 5]
  variables: 25
  alpha: { start: 0.47, stop: 2.35, step: 0.047 } # in units of each k's threshold
  formulas: 50
  graphs: 30
  block: 50

# The two tests that decide the threshold's thesis, for each of these changes to `model`.
other_models:
  options:
    - { first_clause: fittest }
  formulas: 200 # at each alpha of the sweep, at its n that is nearest to 25
  graphs: 30 # fewer are too noisy to show a signal
  block: 200
  direct_test_formulas: 10000 # at most

# Fraction-winner against n, at the sweep's k, with one graph a formula.
finite_size:
  variables: [10, 100, 1000, 10000]
  alpha: [0.2, 0.5, 1, 4.2, 10]
  formulas: 400
  clause_budget: 2e7 # a point takes fewer formulas, but 10 at least, to stay within this

# The graph claims again, on a smaller sample, under other readings of the paper and under controls.
# Each is a change to `model`.
readings:
  options:
    - {}
    - { first_clause: fittest }
    - { distance: position }
    - { second_node: one }
    - { constant_fitness: true }
    - { head_start: true }
    - { head_start: true, constant_fitness: true }
  formulas: 30 # at each point of the sweep
  graphs: 10
  block: 30
  direct_test_formulas: 1000 # at most
  max_variables: 10000 # in the finite-size test, which runs here only for alpha < 3

# Fresh copies of the solver grid, by k. Where a run has them, they alone decide whether LC and
# NLC beat ChainSAT. preset=full holds the fixed design.
replication:
  grids: { 3: 0, 4: 0, 5: 0 }
  short_formulas: { 3: 0, 4: 0, 5: 0 } # for the short runs, dealt out to the grid's cells
  second_chainsat_k: [3] # here ChainSAT also meets itself, on another random stream
  nlc_4sat_grids: 0 # further copies, on which NLC meets ChainSAT once more on 4-SAT

# Unsatisfiable 3-SAT formulas, and the search for a satisfiable twin with the same graphs.
twins:
  variables: 50
  alpha: [4.4, 5, 6, 7, 8, 9, 10]
  formulas: 40 # at each alpha; the satisfiable ones drop out
  graphs: 3 # of each pair, compared link for link
  swaps: 2000 # the search gives up after so many

# As finite_size, on 3-SAT, with the clauses arriving closest first and at random.
arrival:
  variables: [10, 100, 1000, 10000]
  alpha: [4.2]
  formulas: 200
  clause_budget: 2e6

# The graphs of 3-SAT against alpha, for several values of one key of `model`.
scan:
  parameter: theta
  values: [0.1, 0.2, 0.33, 0.5, 1]
  variables: 100
  alpha: [1, 2, 3, 4.2, 6, 8, 10]
  formulas: 100
  graphs: 10

# One whole graph of each 3-SAT formula: links against energy and age, and two paired changes.
# Bose's law meets the classical one here, as well as under `occupation`.
anatomy:
  variables: 100
  alpha: [1, 4.2, 10]
  formulas: 1000

# Bose's law, on one graph of each 3-SAT formula and on control networks. Noise counts as misfit,
# so much smaller formulas or samples leave the test open.
occupation:
  variables: 1000
  alpha: [1, 4.2, 10]
  formulas: 400

# Runs of LC and NLC at the SAT threshold, watched for how long the clause order steers them.
marks:
  variables: 100
  formulas: 10 # for each of solvers.k

# Your own DIMACS and AIGER files: one file, or a folder tree.
inputs: null
input_options:
  graphs: 100 # of each file, and as many random formulas of its size
  clause_budget: 1e7 # a large file takes fewer graphs, but 10 at least, to stay within this
  frames: null # as under `encoding`
  three_cnf: false
  encoding: tseitin # or cone: only the clauses that the output needs
  lenient: false # accept a DIMACS header that is wrong or missing
