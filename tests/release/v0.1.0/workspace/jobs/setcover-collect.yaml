# Strong-branching samples from set cover, for setcover-learn.yaml.
format: 1
kind: collect
name: setcover-samples
instances:
  train: {from: setcover-easy, count: 50}
collect:
  rule: scip:pscost
  probability: 0.3
  nodes: 40
  shortlist: 20
  shard_instances: 10
  solver:
    profile: root-cuts
    parameters: {separating/maxroundsroot: 3}
