# Cost and margin factors for a death benefit. Every key is described in docs/factor-method.md.
# `rbc factors STUDY -o grid.csv` saves the grid.
kind: c3-factors
scenarios: 10000
seed: 1
months: run_off # the Academy stopped at 360
discount_rate: 3.74% # after tax
tax_rate: 35%
margin: 1%
fund: {type: slv, preset: us}
mortality:
  makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}
product:
  lapse_rate: 10%
  dynamic_lapse: {upper: 1, lower: 0.5, slope: 1.25, trigger: 1.1}
  maturity_age: 95
  death_benefit: {type: rollup, rate: 5%, cap: 2.5, freeze_age: 80}
grid: # a node for each combination
  sex: [male]
  age: [55, 65, 75]
  duration: [3.5] # years
  account_to_guarantee: [0.75, 1.0, 1.25]
  charges: [2.5%]
# To charge a book that lies within the grid:
# policies: policies.csv
# products:
#   rollup: {charges: 2.5%, revenue: 1%}
# scaling: 90%
