# Screening, which projects the whole book only in the scenarios that can be in the tail. The 300 policies are made up.
# For a book of real size, make another file and name it below:
#   ./rbc policies examples/c3-large.yaml --count 100000 --output large.csv
kind: c3
title: A screened book of death and lifetime withdrawal benefits
rule: vm21
policies: c3-large.csv
screening: true
scenarios: 2000
seed: 1
months: run_off
interest_rate: 4%
tax_rate: 21%
funds:
  equity: {type: slv, preset: us, expense: 0.9%}
  fixed: {type: fixed, rate: 3%}
  balanced: {type: blend, weights: {equity: 60%, fixed: 40%}}
mortality:
  makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}
products:
  gmdb:
    charges: 1.4%
    revenue: 0.6%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 7%
    dynamic_lapse: {lower: 0.5}
    expense_per_policy: 90
    maturity_age: 95
    death_benefit: {type: rollup, rate: 5%, cap: 2.5, freeze_age: 80}
  glwb:
    charges: 1.3%
    revenue: 0.6%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 4%
    dynamic_lapse: {lower: 0.3}
    expense_per_policy: 90
    maturity_age: 95
    death_benefit: {type: return_of_premium, ends_when_empty: true}
    withdrawal_benefit:
      type: ratchet
      fee: 0.9%
      withdrawal_rates_from_age: {59: 4.5%, 65: 5.5%, 75: 6%}
      start_age: 67
      outlives_maturity: true
