# Makes the shipped rule evolved-facilities, on smaller instances than those of facilities-easy.
format: 1
kind: evolve
name: facilities
instances:
  train: {from: facilities-easy, count: 90, parameters: {customers: 25, facilities: 25}}
  validation: {from: facilities-easy, count: 24, parameters: {customers: 25, facilities: 25}}
  test: {from: facilities-easy, count: 8, seed: 1000, parameters: {customers: 25, facilities: 25}}  # A first look; benchmarks/shipped_rules.py judges.
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  work: {node: 20, quick_iteration: 0.7}  # In real solves, heuristics make nodes dearer.
  min_nodes: 20
  cap: 2
evolve:
  # Children of the full-size models take far more pivots, so the effort is set here and not evolved.
  start: {use: quick-strong, set: {quick_probing.iterations: 300, quick_probing.candidates: 16}}
  parameters:
    terms.*.weight: {}
    quick_probing.balance: {step: 0.15}
    quick_probing.blend: {step: 1.2, log: true}
  generations: 18
  population: 10
  sigma: 0.7
  batch: 9
  racing: true
evaluation:
  rules: [quick-strong]
  solver: {profile: root-cuts, time_limit: 60s}
promote: false
