# Turner, Berthold, Besançon and Koch, Table 2, with the optimum supplied and heuristics off.
# For its other half: --set evaluation.solver.profile=default --set name=turner-table2-default
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: turner-table2
instances:
  test:
    - {from: benchmarks/miplib/test.test, only: [j3050_8, j3014_5, neos-1620807, neos-785914]}
    - {from: benchmarks/miplib/training.test, only: [neos-912023, neos-912015, c10400]}
    - from: data/miplib3
      only: [bell3a, bell5, blend2, cap6000, enigma, l152lav, lseu, pp08a, pp08aCUTS, stein27, vpm2]
evaluation:
  rules: [hybrid, gmi, weak-gmi, scip:fullstrong, random]
  seeds: 3
  solver:
    profile: oracle
    # SCIP's defaults again: unlike `oracle`, the paper keeps cuts in the tree and restarts.
    parameters: {separating/maxrounds: -1, presolving/maxrestarts: -1, estimation/restarts/restartpolicy: e}
    time_limit: 20s
  shifts: {nodes: 100, time: 10, branching_time: 1}
  min_nodes: 2
