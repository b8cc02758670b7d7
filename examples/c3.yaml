# Six invented model points with a roll-up death benefit, under the 2002 proposal.
kind: c3
title: A roll-up death benefit
rule: 2002
policies: c3-policies.csv
scenarios: 10000
seed: 1
months: run_off
interest_rate: 5.75%
tax_rate: 35%
reserve_held: 800000
funds:
  equity: {type: slv, preset: us}
mortality:
  makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}
products:
  rollup:
    charges: 2.5%
    revenue: 1%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 10%
    dynamic_lapse: {upper: 1, lower: 0.5, slope: 1.25, trigger: 1.1}
    maturity_age: 95
    death_benefit: {type: rollup, rate: 5%, cap: 2.5, freeze_age: 80}
