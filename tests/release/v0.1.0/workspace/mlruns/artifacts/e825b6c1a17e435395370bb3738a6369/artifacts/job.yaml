format: 1
kind: tune
name: tuned
description: ''
seed: 0
instances:
  train:
  - from: models
    count: null
    skip: 0
    only: null
    seed: null
    parameters: {}
    solu: null
  validation: []
  test: []
  skip_bad: false
cluster: {max_workers: 1, idle: 60.0, grace: 90.0}
budget: 12.0
portable: true
solver:
  profile: default
  settings: null
  parameters: {separating/maxroundsroot: 0}
  time_limit: null
  node_limit: null
  memory_mb: 4096
  permute: false
