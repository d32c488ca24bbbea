preset: full
seed: 1
model: {algorithm: s2g-pa, theta: 0.33, rho: 1, first_clause: random, distance: shared,
  second_node: theta, constant_fitness: false, head_start: false, arrival: closest}
sweep:
  k: 3
  variables: [10, 25, 50, 75, 100]
  alpha: {start: 0.2, stop: 10.0, step: 0.2}
  formulas: 1000
  graphs: 30
  block: 100
classes: {partial_bec: 0.75, full_bec: 0.9}
fit: {degree: 6}
bootstrap: 1000
sat_threshold: {3: 4.256, 4: 9.931, 5: 21.117}
typical:
  variables: 10
  alpha: [1.0, 3.0, 4.2, 5.0, 6.0, 10.0]
  formulas: 1001
solvers:
  k: [3, 4, 5]
  planted_k: [3]
  variables: [25, 50, 75, 100, 125]
  alpha: {below: 4.0, above: 2.0, points: 15}
  instances: 30
  block: 3
  cycles: 1000000
  short_cycles: 10000
  p1: {3: 0.005, 4: 0.0001, 5: 0.0002}
  p2: {3: 0.005, 4: 0.0001, 5: 0.0002}
  probsat_flips_per_cycle: {3: 0.2, 4: 0.3, 5: 0.2}
circuits: hwmcc07
encoding: {frames: null, three_cnf: true}
labels: {formulas: 100, conflicts_3sat: 1000000, conflicts: 10000}
direct_test: {k: 3, variables: 50, clauses: 218, formulas: 40000, block: 10000}
other_k:
  k: [3, 4, 5]
  variables: 25
  alpha: {start: 0.47, stop: 2.35, step: 0.047}
  formulas: 500
  graphs: 30
  block: 50
other_models:
  options:
  - {}
  - {first_clause: fittest}
  - {distance: position}
  - {second_node: one}
  - {algorithm: s2g}
  - {theta: 0.1}
  - {theta: 1.0}
  - {rho: 2}
  formulas: 400
  graphs: 30
  block: 200
  direct_test_formulas: 20000
finite_size:
  variables: [10, 100, 1000, 10000, 100000]
  alpha: [0.2, 0.5, 1.0, 4.2, 10.0]
  formulas: 400
  clause_budget: 20000000
readings:
  options:
  - {}
  - {first_clause: fittest}
  - {distance: position}
  - {second_node: one}
  - {constant_fitness: true}
  - {head_start: true}
  - {head_start: true, constant_fitness: true}
  formulas: 120
  graphs: 10
  block: 30
  direct_test_formulas: 1000
  max_variables: 10000
replication:
  grids: {3: 8, 4: 4, 5: 4}
  short_formulas: {3: 150000, 4: 50000, 5: 20000}
  second_chainsat_k: [3]
  nlc_4sat_grids: 8
twins:
  variables: 50
  alpha: [4.4, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0]
  formulas: 40
  graphs: 3
  swaps: 2000
arrival:
  variables: [10, 100, 1000, 10000]
  alpha: [4.2]
  formulas: 200
  clause_budget: 2000000
scan:
  variables: 100
  alpha: [1.0, 2.0, 3.0, 4.2, 6.0, 8.0, 10.0]
  formulas: 100
  parameter: theta
  values: ['0.1', '0.2', '0.33', '0.5', '1']
  graphs: 10
anatomy:
  variables: 100
  alpha: [1.0, 4.2, 10.0]
  formulas: 1000
occupation:
  variables: 1000
  alpha: [1.0, 4.2, 10.0]
  formulas: 400
marks: {variables: 100, formulas: 10}
inputs: null
input_options: {frames: null, three_cnf: false, graphs: 100, clause_budget: 10000000,
  lenient: false, encoding: tseitin}
