# Makes the shipped rule evolved-cauctions, on smaller instances than those of cauctions-easy.
format: 1
kind: evolve
name: cauctions
instances:
  train: {from: cauctions-easy, count: 90, parameters: {items: 80, bids: 400}}
  validation: {from: cauctions-easy, count: 24, parameters: {items: 80, bids: 400}}
  test: {from: cauctions-easy, count: 8, seed: 1000, parameters: {items: 80, bids: 400}}  # A first look; benchmarks/shipped_rules.py judges.
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  work: {node: 20, quick_iteration: 0.7}  # In real solves, heuristics make nodes dearer.
  min_nodes: 20
  cap: 2
evolve:
  start: quick-strong
  generations: 24
  population: 10
  sigma: 0.7
  batch: 9
  racing: true
evaluation:
  rules: [quick-strong]
  solver: {profile: root-cuts, time_limit: 60s}
promote: false
