# A grid of factors for a roll-up death benefit (GMDB), applied to the policies of c3.yaml.
kind: c3-factors
title: Factors for a roll-up death benefit
scenarios: 10000
seed: 1
months: run_off
discount_rate: 3.74%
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
grid:
  sex: [male, female]
  age: [55, 65, 80]
  duration: [0.5, 12.5]
  account_to_guarantee: [0.5, 0.75, 1.0]
  charges: [2.5%]
policies: c3-policies.csv
products:
  rollup: {charges: 2.5%, revenue: 1%}
scaling: 90%
