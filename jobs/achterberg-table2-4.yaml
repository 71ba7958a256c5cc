# Achterberg, Koch and Martin, Tables 2 and 4 and Figure 5. SCIP's default stands in for CPLEX.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: achterberg-table2-4
instances:
  test:
    from: benchmarks/miplib/test.test
    count: 7
evaluation:
  rules: [hybrid-pseudocost, history, default]
  seeds: 3
  solver:
    profile: default
    parameters: {conflict/usesb: false}  # No node count charges for what strong branching teaches SCIP.
    time_limit: 20s
  quality: {rules: [hybrid-pseudocost, history], nodes: 25, node_limit: 3000}
