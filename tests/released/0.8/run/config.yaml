# The smallest run that still makes every output.
sweep: { variables: [25], alpha: { start: 0.4, stop: 10, step: 1.2 }, formulas: 4, graphs: 3, block: 4 }
bootstrap: 20
typical: { formulas: 3, alpha: [1, 4.2] }
solvers: { k: [3], planted_k: [], variables: [25], alpha: { points: 3 }, instances: 2, cycles: 2e4 }
labels: { formulas: 4 }
direct_test: { formulas: 20 }
other_k: { k: [3, 4], variables: 10, alpha: { step: 0.17 }, formulas: 3, graphs: 2 }
finite_size: { variables: [100], alpha: [1], formulas: 3 }
readings: { options: [{}, { constant_fitness: true }], formulas: 2, graphs: 2, max_variables: 10 }
input_options: { graphs: 4 }
twins: { variables: 20, alpha: [5, 6], formulas: 3 }
arrival: { variables: [10, 100], formulas: 3 }
scan: { values: [0.1, 1], alpha: [1, 4.2], formulas: 3, graphs: 2 }
anatomy: { alpha: [1, 4.2], formulas: 5 }
occupation: { variables: 200, alpha: [1, 4.2], formulas: 5 }
marks: { variables: 25, formulas: 2 }
