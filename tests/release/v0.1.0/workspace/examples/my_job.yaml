# Evolve the weights of your own rule on your own generator.
format: 1
kind: evolve
name: mine
instances:
  train: {from: "my_generator.py:packing", count: 12}
  test: {from: "my_generator.py:packing", count: 8}
evolve:
  start: my_rule.py:score
  parameters: {weights.*: {step: 1.0}}
  generations: 3
  population: 6
  batch: 4
evaluation:
  rules: [default]
