format: 1
kind: evolve
name: mine
description: ''
seed: 0
instances:
  train:
  - from: my_generator.py:packing
    count: 4
    skip: 0
    only: null
    seed: null
    parameters: {}
    solu: null
  validation: []
  test:
  - from: my_generator.py:packing
    count: 2
    skip: 0
    only: null
    seed: null
    parameters: {}
    solu: null
  skip_bad: false
cluster: {max_workers: null, idle: 60.0, grace: 90.0}
evaluation:
  rules:
  - use: default
    label: null
    set: {}
  solver:
    profile: default
    settings: null
    parameters: {}
    time_limit: 3600.0
    node_limit: null
    memory_mb: 4096
    permute: false
  seeds: 1
  shifts: {time: 1.0, nodes: 10.0, iterations: 100.0, branching_time: 1.0}
  min_nodes: 0
  quality: null
promote: true
training:
  solver:
    profile: oracle
    settings: null
    parameters: {}
    time_limit: 3600.0
    node_limit: null
    memory_mb: 4096
    permute: false
  fitness: work
  aggregate: geometric
  work: {node: 8.0, strong_iteration: 0.5, strong_call: 20.0, tableau_row: 0.15, quick_iteration: 1.0}
  cap: 4.0
  min_nodes: 5
  seeds: 1
validation: null
evolve:
  parameters:
    weights.*: {step: 1.0, log: false, min: null, max: null}
  optimiser: cma
  sigma: 0.5
  population: 6
  batch: 4
  racing: false
  start:
    use: my_rule.py:score
    label: null
    set: {}
  reference: null
  generations: 3
  budget: null
  efforts: []
sweep: {}
