# Khalil, Le Bodic, Song, Nemhauser and Dilkina, Tables 2 to 4. Learning starts after 500 nodes, so
# the instances need trees of thousands.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: khalil-tables2-4
instances:
  test:
    - {from: benchmarks/miplib/test.test, only: [j3050_8, j3014_5, neos-1620807, neos-785914]}
    - {from: benchmarks/miplib/training.test, only: [neos-912023, neos-912015, neos-1224597, c10400, neos17]}
    - {from: data/miplib3, only: [bell3a, bell5, blend2, cap6000, misc07, noswot, pp08a, rout, stein45, vpm2]}
evaluation:
  rules: [pc, sb-pc, sb-ml, sb, default]
  seeds: 3
  solver: {profile: oracle, time_limit: 40s}
  min_nodes: 1000
