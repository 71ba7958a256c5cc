format: 1
kind: evaluate
name: compare
description: ''
seed: 0
instances:
  train: []
  validation: []
  test:
  - from: models
    count: 3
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
  - use: demo@champion
    label: null
    set: {}
  solver:
    profile: default
    settings: null
    parameters: {separating/maxroundsroot: 0}
    time_limit: 3600.0
    node_limit: null
    memory_mb: 4096
    permute: false
  seeds: 1
  shifts: {time: 1.0, nodes: 10.0, iterations: 100.0, branching_time: 1.0}
  min_nodes: 0
  quality: null
promote: null
