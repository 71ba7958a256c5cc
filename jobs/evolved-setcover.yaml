# Makes the shipped rule evolved-setcover, on smaller instances than those of setcover-easy.
format: 1
kind: evolve
name: setcover
instances:
  train: {from: setcover-easy, count: 90, parameters: {rows: 400, columns: 400, density: 0.06}}
  validation: {from: setcover-easy, count: 24, parameters: {rows: 400, columns: 400, density: 0.06}}
  test: {from: setcover-easy, count: 8, seed: 1000, parameters: {rows: 400, columns: 400, density: 0.06}}  # A first look; benchmarks/shipped_rules.py judges.
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  work: {node: 20, quick_iteration: 0.7}  # In real solves, heuristics make nodes dearer.
  min_nodes: 20
  cap: 2
evolve:
  start: quick-strong
  generations: 30
  population: 10
  sigma: 0.7
  batch: 9
  racing: true
evaluation:
  rules: [quick-strong]
  solver: {profile: root-cuts, time_limit: 60s}
promote: false
