# Evolve a rule on small set-cover instances, and judge it on larger ones that it never saw.
format: 1
kind: evolve
name: demo
instances:
  train: {from: setcover-small, count: 120}
  validation: {from: setcover-small, count: 30}
  test: {from: setcover-easy, count: 12}
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
evolve:
  start: penalty
  generations: 30
  population: 10
  batch: 12
  racing: true
evaluation:
  rules: [default, scip:pscost]
  solver: {profile: root-cuts, time_limit: 60s}
