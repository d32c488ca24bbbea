# The paper's sample sizes, on real circuits. It contains the default run, and reuses its blocks.
sweep: { formulas: 1000 }
solvers: { instances: 30 }
circuits: hwmcc07
finite_size: { variables: [10, 100, 1000, 10000, 100000] }
readings: { formulas: 120 }
other_k: { formulas: 500 }
other_models:
  options:
    - {}
    - { first_clause: fittest }
    - { distance: position }
    - { second_node: one }
    - { algorithm: s2g }
    - { theta: 0.1 }
    - { theta: 1 }
    - { rho: 2 }
  formulas: 400
  direct_test_formulas: 20000
