# Tunes SCIP's settings around evolved-general, for models of any sort.
# Of MIPLIB 2017 it sees only the training half, without the models that would only run into the time limit.
format: 1
kind: tune
name: tuned-general
description: Tuned on models of MIPLIB 2017 and MIPLIB 3.
budget: 45m
instances:
  train:
    - from: benchmarks/miplib/training.test
      only: [
        neos-912023, neos-912015, neos-1224597, c10400, nug08, neos17, eil33-2, eilD76, binkar10_1, ran12x21,
        neos-3381206-awhea, decomp1, neos-1599274, neos-850681, neos-777800, nexp-150-20-1-5, neos-1516309, neos-826224,
      ]
    - from: data/miplib3
      only: [10teams, air05, blend2, cap6000, dcmulti, fixnet6, gesa3, l152lav, misc07, p2756, pp08a, qnet1, rentacar, rout, vpm2]
  test: {from: data/miplib3, only: [bell5, gesa3_o, lseu, misc03, p0201, qnet1_o]}  # Only a first look.
solver: {time_limit: 30s}
