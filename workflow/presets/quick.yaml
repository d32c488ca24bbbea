# Every output in under a minute, from samples too small to judge the paper by.
sweep:
  variables: [25, 50, 75, 100]
  alpha: { start: 0.4, stop: 10, step: 0.6 }
  formulas: 10
  graphs: 10
  block: 10
bootstrap: 200
typical: { formulas: 101 }
solvers:
  variables: [25, 50]
  alpha: { points: 5 }
  instances: 2
  block: 2
  cycles: 1e5
labels: { conflicts: 1000 }
direct_test: { formulas: 300, block: 300 }
other_k: { alpha: { step: 0.141 }, formulas: 10, graphs: 4, block: 10 }
other_models: { formulas: 10, graphs: 10, block: 10 }
finite_size: { variables: [100, 1000], formulas: 20 }
readings: { formulas: 5, graphs: 4, block: 5, max_variables: 1000 }
twins: { formulas: 6, swaps: 500 }
arrival: { variables: [100, 1000], formulas: 20 }
scan: { formulas: 10, graphs: 4 }
anatomy: { formulas: 60 }
occupation: { formulas: 20 }
marks: { formulas: 3 }
