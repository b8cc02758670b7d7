# Three products with living benefits in three funds, delta hedged, under the 2005 rule. The policies are made up:
#   rbc policies c3-living-benefits.yaml --count 60 -o c3-living-benefits.csv
kind: c3
title: Living benefits with a hedge
rule: 2005
policies: c3-living-benefits.csv
scenarios: 2000
seed: 1
months: run_off
interest_rate: 4%
tax_rate: 21%
funds:
  us: {type: slv, preset: us}
  international: {type: slv, preset: international, criteria: none}
  fixed: {type: fixed, rate: 3%}
correlation: 0.63
volatility_correlation: 0.318
mortality:
  makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}
  improvement: 1%
hedge:
  type: delta
  funds: [us, international]
  volatility: 16%
  risk_free_rate: 4%
  trading_cost: 0.05%
  share: 50%
hedge_error: 20%
products:
  accumulation:
    charges: 2.2%
    revenue: 1.1%
    surrender_charges: [6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 8%
    dynamic_lapse: {lower: 0.2}
    expense_per_policy: 85
    maturity_age: 95
    death_benefit: {type: return_of_premium, earnings_share: 40%, earnings_cap: 100%}
    accumulation_benefit: {type: ratchet, term_years: 10}
  income:
    charges: 2.6%
    revenue: 1.3%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 8%
    dynamic_lapse: {lower: 0.2}
    partial_withdrawal_rate: 2%
    expense_per_policy: 85
    maturity_age: 95
    death_benefit: {type: greater_of, rate: 4%, cap: 2, freeze_age: 80}
    income_benefit:
      type: rollup
      rate: 5%
      freeze_age: 80
      annuity_rate: {60: 4.5%, 85: 9%}
      annuity_value: {60: 17, 85: 7.5}
      election_rate: 15%
      waiting_years: 10
      first_election_age: 60
      last_election_age: 85
  withdrawal:
    charges: 2.8%
    revenue: 1.4%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 6%
    dynamic_lapse: {lower: 0.1}
    expense_per_policy: 85
    maturity_age: 115
    death_benefit: {type: return_of_premium, reduction: dollar_for_dollar}
    withdrawal_benefit: {type: ratchet, withdrawal_rate: 5%, start_age: 65}
