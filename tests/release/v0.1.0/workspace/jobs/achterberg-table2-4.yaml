# Achterberg, Koch and Martin, Tables 2 and 4 and Figure 5. SCIP's default stands in for CPLEX.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: achterberg-table2-4
instances:
  test:
    from: data/miplib3
    only: [bell3a, bell5, blend2, cap6000, dcmulti, enigma, l152lav, lseu, misc03, misc07, p0201,
           p0282, pp08a, pp08aCUTS, stein27, vpm2]
evaluation:
  rules: [hybrid-pseudocost, history, default]
  solver: {profile: default, time_limit: 30s}
  quality: {rules: [hybrid-pseudocost, history], nodes: 25, node_limit: 3000}
