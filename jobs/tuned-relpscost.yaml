# Tunes SCIP's default rule alone, as a baseline for evolved-general, on MIPLIB 3 and the training half of MIPLIB 2017.
# Export the winner to benchmarks/results/general/relpscost-search.json, and benchmarks/general_settings.py goes on from it.
format: 1
kind: tune
name: tuned-relpscost
description: SCIP's relpscost, tuned on models of MIPLIB 2017 and MIPLIB 3.
budget: 45m
portable: true
branching_only: true
instances:
  train:
    - from: benchmarks/miplib/training.test
      only: [neos-912023, neos-912015, neos-1224597, c10400, neos17, eil33-2, eilD76, binkar10_1, ran12x21]
    - from: data/miplib3
      only: [10teams, air05, bell3a, blend2, cap6000, dcmulti, l152lav, misc07, pp08a, rout, stein45, vpm2]
  test: {from: data/miplib3, only: [bell5, gesa3_o, lseu, misc03, p0201, qnet1_o]}  # Only a first look.
solver:
  time_limit: 30s
  parameters: {branching/relpscost/priority: 536870911}  # So that no other rule can take its place.
