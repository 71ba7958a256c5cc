# Evolve on some of OR-Library's 30 mknapcb1 knapsacks, and judge on the rest. They come in three
# runs of ten, by tightness, and each run is split alike.
format: 1
kind: evolve
name: mknapcb1
instances:
  train:
    - {from: data/orlib/mknapcb1, skip: 0, count: 4}
    - {from: data/orlib/mknapcb1, skip: 10, count: 4}
    - {from: data/orlib/mknapcb1, skip: 20, count: 4}
  test:
    - {from: data/orlib/mknapcb1, skip: 4, count: 6}
    - {from: data/orlib/mknapcb1, skip: 14, count: 6}
    - {from: data/orlib/mknapcb1, skip: 24, count: 6}
training:
  solver:
    profile: oracle
    parameters: {separating/maxroundsroot: 0}
  work: {node: 3, strong_call: 4}
evolve:
  start: {use: eb4, set: {terms.gain_score.weight: 1.0, strong_branching.reliability: 8}}
  parameters:
    terms.*.weight: {step: 0.5}
    strong_branching.reliability: {log: true, max: 100}
  generations: 6
  population: 6
  batch: 3
evaluation:
  rules: [default]
  solver: {profile: root-cuts, time_limit: 60s}
