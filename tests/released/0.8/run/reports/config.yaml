preset: null
seed: 1
model: {algorithm: s2g-pa, theta: 0.33, rho: 1, first_clause: random, distance: shared,
  second_node: theta, constant_fitness: false, head_start: false, arrival: closest}
sweep:
  k: 3
  variables: [25]
  alpha: {start: 0.4, stop: 10.0, step: 1.2}
  formulas: 4
  graphs: 3
  block: 4
classes: {partial_bec: 0.75, full_bec: 0.9}
fit: {degree: 6}
bootstrap: 20
sat_threshold: {3: 4.256, 4: 9.931, 5: 21.117}
typical:
  variables: 10
  alpha: [1.0, 4.2]
  formulas: 3
solvers:
  k: [3]
  planted_k: []
  variables: [25]
  alpha: {below: 4.0, above: 2.0, points: 3}
  instances: 2
  block: 3
  cycles: 20000
  short_cycles: 10000
  p1: {3: 0.005, 4: 0.0001, 5: 0.0002}
  p2: {3: 0.005, 4: 0.0001, 5: 0.0002}
  probsat_flips_per_cycle: {3: 0.2, 4: 0.3, 5: 0.2}
circuits: builtin
encoding: {frames: null, three_cnf: true}
labels: {formulas: 4, conflicts_3sat: 1000000, conflicts: 10000}
direct_test: {k: 3, variables: 50, clauses: 218, formulas: 20, block: 10000}
other_k:
  k: [3, 4]
  variables: 10
  alpha: {start: 0.47, stop: 2.35, step: 0.17}
  formulas: 3
  graphs: 2
  block: 50
finite_size:
  variables: [100]
  alpha: [1.0]
  formulas: 3
  clause_budget: 20000000
readings:
  options:
  - {}
  - {constant_fitness: true}
  formulas: 2
  graphs: 2
  block: 30
  direct_test_formulas: 1000
  max_variables: 10
replication:
  grids: {3: 0, 4: 0, 5: 0}
  short_formulas: {3: 0, 4: 0, 5: 0}
  second_chainsat_k: [3]
  nlc_4sat_grids: 0
twins:
  variables: 20
  alpha: [5.0, 6.0]
  formulas: 3
  graphs: 3
  swaps: 2000
arrival:
  variables: [10, 100]
  alpha: [4.2]
  formulas: 3
  clause_budget: 2000000
scan:
  variables: 100
  alpha: [1.0, 4.2]
  formulas: 3
  parameter: theta
  values: ['0.1', '1']
  graphs: 2
anatomy:
  variables: 100
  alpha: [1.0, 4.2]
  formulas: 5
occupation:
  variables: 200
  alpha: [1.0, 4.2]
  formulas: 5
marks: {variables: 25, formulas: 2}
inputs: null
input_options: {frames: null, three_cnf: false, graphs: 4, clause_budget: 10000000,
  lenient: false, encoding: tseitin}
