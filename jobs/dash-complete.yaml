# Di Liberto, Kadioglu, Leo and Malitsky, with the Complete portfolio: RP, P, S, I, AS, MF, RV and LF.
format: 1
kind: dash
name: dash-complete
promote: false
instances:
  train:
    - {from: fcnf-easy, count: 10, parameters: {arcs: 52}}
    - {from: lotsizing-easy, count: 10, parameters: {products: 4, periods: 8}}
    - {from: gap-easy, count: 10, parameters: {jobs: 25}}
  test:
    - {from: fcnf-easy, count: 14, parameters: {arcs: 52}}
    - {from: lotsizing-easy, count: 14, parameters: {products: 4, periods: 8}}
    - {from: gap-easy, count: 14, parameters: {jobs: 25}}
training:
  # Without cuts and heuristics, as the root would otherwise be much of each solve.
  solver: {profile: oracle, parameters: {separating/maxroundsroot: 0}, time_limit: 8s}
  # Fitted to CPU times on training instances. The defaults overcharge strong branching on LPs this small.
  work: {node: 1.2, strong_iteration: 0.5, strong_call: 0, tableau_row: 0.05, quick_iteration: 0.6}
  cap: 2.5
dash:
  claim: {rule: dash, against: isac, control: by-depth, ratio: 0.85}
  portfolio:
    - default
    - scip:pscost
    - {use: full-strong-product, set: {shortlist: 8}, label: strong-8}
    - scip:inference
    - scip:allfullstrong
    - scip:mostinf
    - scip:random
    - scip:leastinf
  variants: [isac, by-depth, dash, dash-plus]
  test_heuristics: best
  min_seconds: 1
  least_root_cluster: 5
  most_clusters: 18
  intervals: [2]
  depths: [20]
  tuner: {generations: 0}
  descent_solves: 550
evaluation:
  rules: [default]
  solver: {profile: oracle, parameters: {separating/maxroundsroot: 0}, time_limit: 20s}
  seeds: 3
