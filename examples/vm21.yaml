# A VM-21 reserve with its standard projection, and the C-3 capital on top. Everything here is made up. Above all, the
# standard projection's mortality is a stand-in: a real run needs the 2012 IAM Basic table and Scale G2, as docs/vm21.md says.
kind: c3
title: VM-21 with the standard projection
rule: vm21
valuation_date: 2026-12-31
policies: vm21-policies.csv
months: run_off
academy_generator:
  curve: [4.0%, 3.9%, 3.8%, 3.7%, 3.7%, 3.8%, 4.0%, 4.2%, 4.7%, 4.8%]
  mean_reversion_point: 3.75%
  subset: 1000
interest_rate: {treasury_years: 7, spread: 0.8%}
tax_rate: 21%
funds:
  us: {type: academy, fund: US, expense: 0.9%}
  balanced: {type: academy, fund: BALANCED, expense: 0.6%}
mortality:
  makeham: {a: 0.0005, b: 4.0e-6, c: 1.122}
contract_reserves: true
standard_projection:
  ten_year_treasury: 4.2%
  rmd_age: 73
  stand_in: true # remove this with the stand-in, so that a wrong table is warned of
  mortality:
    makeham: {a: 0.0005, b: 4.0e-6, c: 1.12}
    improvement: 1%
  products:
    gmib: {living_benefit: hybrid_income, withdrawal_limit: 5%}
    plan: {contract: simple_403b}
products:
  glwb:
    charges: 1.3%
    revenue: 1%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: [2%, 2%, 3%, 3%, 4%, 4%, 5%, 20%, 10%]
    dynamic_lapse: {lower: 0.4}
    expense_per_policy: 90
    maturity_age: 95
    death_benefit: {type: return_of_premium, ends_when_empty: true}
    withdrawal_benefit:
      type: greater_of
      rate: 6%
      compounding: simple
      rollup_years: 10
      fee: 1.25%
      withdrawal_rates_from_age: {59: 4%, 65: 5%, 75: 5.5%}
      start_ages: {65: 35%, 70: 35%, 75: 15%, never: 15%}
      utilisation: 90%
      outlives_maturity: true
  gmib:
    charges: 1.5%
    revenue: 1.1%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 6%
    dynamic_lapse: {lower: 0.3}
    partial_withdrawal_rate: 2%
    expense_per_policy: 90
    maturity_age: 95
    death_benefit: {type: greater_of, rate: 4%, cap: 2, freeze_age: 80}
    income_benefit:
      type: rollup
      rate: 5%
      freeze_age: 85
      reduction: dollar_for_dollar
      fee: 0.9%
      annuity_rate: {60: 4.2%, 85: 8%}
      annuity_value: {treasury_years: 10, spread: 0.5%, certain_years: 10}
      election_rate: 8%
      waiting_years: 10
      first_election_age: 60
      last_election_age: 85
  gmab:
    charges: 1.4%
    revenue: 1%
    surrender_charges: [6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 7%
    expense_per_policy: 90
    maturity_age: 95
    accumulation_benefit: {type: return_of_premium, term_years: 10, fee: 0.75%}
  plan:
    charges: 1.1%
    revenue: 0.8%
    lapse_rate: 6%
    expense_per_policy: 90
    maturity_age: 95
    death_benefit: {type: return_of_premium}
