format: 1
kind: learn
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
    count: 2
    skip: 0
    only: null
    seed: null
    parameters: {items: 20, resources: 4}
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
promote: false
collect:
  rule:
    use: scip:pscost
    label: null
    set: {}
  features: null
  probability: 0.25
  nodes: 50
  shortlist: 10
  iterations: 200
  shard_instances: 20
  solver:
    profile: root-cuts
    settings: null
    parameters: {}
    time_limit: 3600.0
    node_limit: null
    memory_mb: 4096
    permute: false
learn: {model: svm, features: null, keep: null, holdout: 0.2, alpha: 0.2, c: 0.1, interactions: false, trees: 100,
  depth: 4, samples: samples, rounds: 0}
