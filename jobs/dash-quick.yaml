# DASH over branchlab's own rules: three efforts of quick probing, and two scores that probe nothing.
format: 1
kind: dash
name: dash-quick
promote: false
instances:
  train:
    - {from: fcnf-easy, count: 10, parameters: {arcs: 56}}
    - {from: lotsizing-easy, count: 10, parameters: {products: 4, periods: 9}}
    - {from: setcover-small, count: 10, parameters: {rows: 500, columns: 150}}
  test:
    - {from: fcnf-easy, count: 14, parameters: {arcs: 56}}
    - {from: lotsizing-easy, count: 14, parameters: {products: 4, periods: 9}}
    - {from: setcover-small, count: 14, parameters: {rows: 500, columns: 150}}
training:
  # Without cuts and heuristics, as the root would otherwise be much of each solve.
  solver: {profile: oracle, parameters: {separating/maxroundsroot: 0}, time_limit: 15s}
  # Fitted to CPU times on training instances. The defaults overcharge strong branching on LPs this small.
  work: {node: 1.2, strong_iteration: 0.5, strong_call: 0, tableau_row: 0.05, quick_iteration: 0.6}
  cap: 2.5
dash:
  claim: {rule: dash, against: isac, control: by-depth, ratio: 0.85}
  portfolio:
    - quick-strong
    - {use: quick-strong, set: {quick_probing.candidates: 40, quick_probing.lookahead: 20}, label: quick-40}
    - {use: quick-strong, set: {quick_probing.candidates: 3}, label: quick-3}
    - penalty
    - pseudocost-product
  variants: [isac, by-depth, dash, dash-plus]
  test_heuristics: best
  min_seconds: 1
  least_root_cluster: 5
  most_clusters: 18
  intervals: [2]
  depths: [20]
  tuner: {generations: 0}
  descent_solves: 350
evaluation:
  rules: [quick-strong]
  solver: {profile: oracle, parameters: {separating/maxroundsroot: 0}, time_limit: 30s}
  seeds: 3
