format: 1
kind: collect
name: samples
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
  test: []
  skip_bad: false
cluster: {max_workers: null, idle: 60.0, grace: 90.0}
collect:
  rule:
    use: scip:pscost
    label: null
    set: {}
  features: [fractionality, objective, pseudocost_down, pseudocost_up, gain_min, dual_norm]
  probability: 0.5
  nodes: 10
  shortlist: 10
  iterations: 200
  shard_instances: 3
  solver:
    profile: oracle
    settings: null
    parameters: {separating/maxroundsroot: 0}
    time_limit: 60.0
    node_limit: null
    memory_mb: 4096
    permute: false
