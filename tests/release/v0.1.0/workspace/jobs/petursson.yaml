# Pétursson and Runarsson at the paper's scale: 144 rules, for a cluster. Try --dry-run first.
format: 1
kind: evolve
name: petursson
instances:
  train: {from: mkp-train}
  test: [mkp-set1, mkp-set2, mkp-set3, mkp-set4, mkp-set5]
training:
  solver: {profile: default}
  aggregate: sum
  min_nodes: 0
  cap: 20
evolve:
  reference: hib
  optimiser: one-plus-one
  sigma: 0.1
  generations: 1000
  batch: null
sweep:
  evolve.start: [eb1, eb2, eb3, eb4]
  training.fitness: [nodes, iterations]
  instances.train.count: [1000, 5000, 10000]
  seed: [0, 1, 2, 3, 4, 5]
evaluation:
  rules: [hib, rb, default]
  solver: {profile: default, time_limit: 500s}
