# Achterberg, Koch and Martin, Table 3: cuts at the root only, and the optimum supplied.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: achterberg-table3
instances:
  test:
    from: data/miplib3
    only: [bell3a, bell5, blend2, cap6000, dcmulti, enigma, l152lav, lseu, misc03, misc07, p0201,
           p0282, pp08a, pp08aCUTS, stein27, vpm2]
evaluation:
  rules: [hybrid-pseudocost, history, full-strong, most-infeasible, random]
  solver: {profile: oracle, time_limit: 20s}
