# Di Liberto, Kadioglu, Leo and Malitsky, with the Partial portfolio: S, MF, LF, I and AS.
format: 1
kind: dash
name: dash-partial
instances:
  train:
    - {from: setcover-small, count: 6}
    - {from: cauctions-small, count: 6}
    - {from: facilities-small, count: 6}
    - {from: gap-small, count: 6}
    - {from: lotsizing-small, count: 6}
    - {from: fcnf-small, count: 6}
  test:
    - {from: setcover-small, count: 8}
    - {from: cauctions-small, count: 8}
    - {from: facilities-small, count: 8}
    - {from: gap-small, count: 8}
    - {from: lotsizing-small, count: 8}
    - {from: fcnf-small, count: 8}
training:
  solver: &solver
    # Without cuts and heuristics, as the root would otherwise be most of these small solves.
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
    time_limit: 10s
dash:
  portfolio: [scip:fullstrong, scip:mostinf, scip:leastinf, scip:inference, scip:allfullstrong]
  least_root_cluster: 5
  most_clusters: 8
  tuner: {population: 16, generations: 5, first_instances: 9}
evaluation:
  rules: [scip:fullstrong]
  solver: *solver
