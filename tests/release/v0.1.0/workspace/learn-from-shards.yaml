cluster:
  max_workers: 1
evaluation:
  solver:
    parameters:
      separating/maxroundsroot: 0
    profile: oracle
    time_limit: 60
instances:
  test:
    count: 2
    from: mkp-set2
    parameters: &id001
      items: 20
      resources: 4
  train:
    count: 6
    from: mkp-set2
    parameters: *id001
kind: learn
learn:
  samples: samples
name: relearned
