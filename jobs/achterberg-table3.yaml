# Achterberg, Koch and Martin, Table 3: cuts at the root only, and the optimum supplied.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: achterberg-table3
instances:
  test:
    - {from: benchmarks/miplib/test.test, only: [j3050_8, j3014_5, neos-1620807, neos-785914]}
    - {from: benchmarks/miplib/training.test, only: [neos-912023, neos-912015, neos-1224597, c10400, neos17]}
    - {from: data/miplib3, only: [bell3a, bell5, blend2, cap6000, enigma, misc07, stein27, vpm2]}
evaluation:
  rules: [hybrid-pseudocost, history, full-strong, most-infeasible, random]
  seeds: 3
  solver:
    profile: oracle
    parameters: {conflict/usesb: false}  # No node count charges for what strong branching teaches SCIP.
    time_limit: 30s
  min_nodes: 2
