# Evaluate whichever version is the demo's champion now, on instances that no other job uses.
format: 1
kind: evaluate
name: evaluate-champion
instances:
  test: {from: setcover-easy, skip: 1000, count: 30}
evaluation:
  rules: [default, scip:pscost, demo@champion]
  solver: {profile: root-cuts, time_limit: 120s}
