# Evolves deep-strong for models of any sort, in about 90 minutes on two cores.
# Of MIPLIB 2017 it sees only the training half, and of the families only models that `tune` does not test on.
format: 1
kind: evolve
name: general
description: Evolved from deep-strong on MIPLIB models, four families of files and three generators.
instances:
  train:
    - from: benchmarks/miplib/training.test
      only: [neos-912023, neos-912015, neos-1224597, c10400, neos17, eil33-2]
    - from: data/miplib3
      only: [10teams, air05, bell3a, blend2, cap6000, dcmulti, l152lav, misc07, pp08a, rout, stein45]
    - {from: data/families/scoring, only: [bc20, bc26, bc40]}
    - {from: data/families/corridor, only: [cor00, cor44]}
    - {from: data/families/network-design, only: [r06.9, r07.8]}
    - {from: data/families/fixed-charge, only: [g50x170, r20x100]}
    - {from: mkp-set4, count: 1}
    - {from: indset-easy, count: 1}
    - {from: cauctions-easy, count: 1, parameters: {items: 120, bids: 650}}
  validation:
    - {from: benchmarks/miplib/training.test, only: [binkar10_1]}
    - {from: data/miplib3, only: [mas76, noswot, pp08aCUTS, vpm2]}
    - {from: data/families/scoring, only: [bc31, bc32]}
    - {from: data/families/corridor, only: [cor05, cor18]}
    - {from: data/families/network-design, only: [r08.6]}
    - {from: mkp-set4, count: 2}
  test: {from: mkp-set4, count: 6, seed: 1000}  # Only a first look.
training:
  solver: {profile: default, time_limit: 20s}
  work: {node: 40, cut: 6}  # As the rule's own ledger has them.
  min_nodes: 20
  seeds: 3
  cap: 2
validation:
  solver: {profile: default, time_limit: 20s}
  work: {node: 40, cut: 6}
  min_nodes: 20
  seeds: 2
  cap: 2
evolve:
  start: deep-strong
  generations: 22
  population: 10
  sigma: 0.5
  batch: 9
  racing: true
evaluation:
  rules: [deep-strong]
  solver: {time_limit: 60s}
promote: false
