format: 1
kind: evolve
name: demo
description: ''
seed: 0
instances:
  train:
  - from: mkp-set2
    count: 6
    skip: 0
    only: null
    seed: null
    parameters: {items: 20, resources: 4}
    solu: null
  validation: []
  test:
  - from: mkp-set2
    count: 14
    skip: 0
    only: null
    seed: null
    parameters: {items: 50, resources: 6}
    solu: null
  skip_bad: false
cluster: {max_workers: null, idle: 60.0, grace: 90.0}
evaluation:
  rules:
  - use: default
    label: null
    set: {}
  solver:
    profile: oracle
    settings: null
    parameters: {separating/maxroundsroot: 0}
    time_limit: 60.0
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
    parameters: {separating/maxroundsroot: 0}
    time_limit: 60.0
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
  parameters: null
  optimiser: cma
  sigma: 0.5
  population: 4
  batch: 10
  racing: false
  start:
    use: quick-strong
    label: null
    set: {}
  reference: null
  generations: 2
  budget: null
  efforts: []
sweep: {}
