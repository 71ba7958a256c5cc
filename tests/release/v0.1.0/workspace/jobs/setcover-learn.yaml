# Fit a ranking to the samples of setcover-collect.yaml, add samples from that rule's own trees, fit
# again, evaluate on unseen instances, and promote on a win.
format: 1
kind: learn
name: setcover-learned
instances:
  train: {from: setcover-easy, skip: 50, count: 20}
  test: {from: setcover-easy, count: 20}
collect:
  probability: 0.3
  nodes: 40
  shortlist: 20
  shard_instances: 10
  solver:
    profile: root-cuts
    parameters: {separating/maxroundsroot: 3}
learn:
  samples: setcover-samples
  model: svm
  keep: 12
  interactions: false
  rounds: 1
evaluation:
  rules: [default, scip:pscost]
  solver: {profile: root-cuts, time_limit: 120s}
