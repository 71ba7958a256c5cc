# Achterberg, Koch and Martin, Table 3: cuts at the root only, and the optimum supplied.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: achterberg-table3
instances:
  test:
    from: benchmarks/miplib/test.test
    count: 7
evaluation:
  rules: [hybrid-pseudocost, history, full-strong, most-infeasible, random]
  seeds: 3
  solver:
    profile: oracle
    parameters: {conflict/usesb: false}  # No node count charges for what strong branching teaches SCIP.
    time_limit: 20s
