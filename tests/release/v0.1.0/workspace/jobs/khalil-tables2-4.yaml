# Khalil, Le Bodic, Song, Nemhauser and Dilkina, Tables 2 to 4. Learning starts after 500 nodes, so
# the instances need trees of thousands, which few of MIPLIB 3's quick models have.
# For other models: --set instances.test=FOLDER --set evaluation.solver.time_limit=1h
format: 1
kind: evaluate
name: khalil-tables2-4
instances:
  test:
    - {from: data/miplib3, only: [bell3a, bell5, cap6000, misc07, stein45]}
    - {from: mkp-set4, count: 8}
    - {from: gap-easy, count: 8}
evaluation:
  rules: [pc, sb-pc, sb-ml, sb, default]
  solver: {profile: oracle, time_limit: 40s}
  min_nodes: 1000
