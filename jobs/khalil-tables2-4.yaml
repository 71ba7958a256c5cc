# Khalil, Le Bodic, Song, Nemhauser and Dilkina, Tables 2 to 4. Learning starts after 500 nodes, so
# the instances need trees of thousands.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: khalil-tables2-4
instances:
  test:
    from: benchmarks/miplib/test.test
    count: 12
evaluation:
  rules: [pc, sb-pc, sb-ml, sb, default]
  seeds: 3
  solver: {profile: oracle, time_limit: 20s}
  min_nodes: 1000
