# Makes the shipped rule evolved-indset, on smaller instances than those of indset-easy.
format: 1
kind: evolve
name: indset
instances:
  train: {from: indset-easy, count: 80, parameters: {nodes: 270}}
  validation: {from: indset-easy, count: 16}
  test: {from: indset-easy, count: 8, seed: 1000, parameters: {nodes: 270}}  # A first look; benchmarks/shipped_rules.py judges.
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  work: {node: 20, quick_iteration: 0.7}  # In real solves, heuristics make nodes dearer.
  min_nodes: 20
  cap: 2
validation:  # At full size and as it is really solved, where a probe costs more.
  solver: {profile: root-cuts}
  work: {node: 20}
  min_nodes: 20
evolve:
  start: quick-strong
  generations: 26
  population: 10
  sigma: 0.7
  batch: 9
  racing: true
  efforts: [0, 0.25]
evaluation:
  rules: [quick-strong]
  solver: {profile: root-cuts, time_limit: 60s}
promote: false
