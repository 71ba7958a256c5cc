# Pétursson and Runarsson on two cores: 8 rules, trained without cuts and heuristics, which is
# several times faster, and tested under SCIP's defaults as in the paper.
format: 1
kind: evolve
name: petursson-small
instances:
  train: {from: mkp-train, count: 40}
  test:
    - {from: mkp-set1, count: 20}
    - {from: mkp-set2, count: 20}
    - {from: mkp-set4, count: 12}
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  aggregate: sum
evolve:
  reference: hib
  optimiser: one-plus-one
  sigma: 0.1
  generations: 60
  batch: null
sweep:
  evolve.start: [eb1, eb2, eb3, eb4]
  training.fitness: [nodes, iterations]
evaluation:
  rules: [hib, rb, default]
  seeds: 3
  solver: {profile: default, time_limit: 500s}
