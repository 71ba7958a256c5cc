# Makes the shipped rule evolved-mkp, on smaller instances than those of mkp-set4.
format: 1
kind: evolve
name: mkp
instances:
  train: {from: mkp-set4, count: 90, parameters: {items: [46, 50, 54]}}
  validation: {from: mkp-set4, count: 24, parameters: {items: [46, 50, 54]}}
  test: {from: mkp-set4, count: 8, seed: 1000, parameters: {items: [46, 50, 54]}}  # A first look; benchmarks/shipped_rules.py judges.
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  work: {node: 20, quick_iteration: 0.7}  # In real solves, heuristics make nodes dearer.
  min_nodes: 20
  cap: 2
evolve:
  start: quick-strong
  generations: 20
  population: 10
  sigma: 0.7
  batch: 9
  racing: true
evaluation:
  rules: [quick-strong]
  solver: {profile: root-cuts, time_limit: 60s}
promote: false
