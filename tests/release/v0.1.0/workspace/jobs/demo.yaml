# Evolve a rule on small set-cover instances, and judge it on larger ones that it never saw.
format: 1
kind: evolve
name: demo
instances:
  # Smaller than the test instances, but with their range of costs, which setcover-small lacks.
  train: {from: setcover-easy, count: 60, parameters: {rows: 400, columns: 300, density: 0.07}}
  test: {from: setcover-easy, count: 12}
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  min_nodes: 15
  cap: 2.5
evolve:
  start: penalty
  generations: 16
  population: 10
  batch: 9
  racing: true
evaluation:
  rules: [default, scip:pscost]
  solver: {profile: root-cuts, time_limit: 60s}
