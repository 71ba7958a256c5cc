# Evolve a rule on small set-cover instances, and judge it on larger ones that it never saw.
format: 1
kind: evolve
name: demo
instances:
  # Smaller than the test instances, but with their costs: rules from setcover-small carry over less well.
  train: {from: setcover-easy, count: 100, parameters: &small {rows: 400, columns: 300, density: 0.07}}
  validation: {from: setcover-easy, count: 20, parameters: *small}
  test: {from: setcover-easy, count: 12}
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  min_nodes: 15
evolve:
  start: penalty
  generations: 25
  population: 10
  batch: 9
  racing: true
evaluation:
  rules: [default, scip:pscost]
  solver: {profile: root-cuts, time_limit: 60s}
