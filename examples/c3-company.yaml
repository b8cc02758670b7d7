# A made-up extract with a company's own headers and dates. `rbc init c3 --policies c3-company.csv` drafted the mapping.
kind: c3
title: A company's own in-force file
rule: vm21
valuation_date: 2026-12-31
age_basis: last_birthday
policies:
  file: c3-company.csv
  id: POL_NO
  product: PLAN_CD
  sex: OWNER_SEX
  birth_date: OWNER_DOB
  issue_date: ISSUE_DT
  second_sex: JOINT_SEX
  second_birth_date: JOINT_DOB
  premium: TOT_PREM
  death_benefit_base: GMDB_BASE
  withdrawal_base: GLWB_BASE
  account_values: {equity: AV_EQUITY, bond: AV_BOND}
  ignore_columns: [REGION]
scenarios: 1000
months: run_off
interest_rate: 4%
tax_rate: 21%
mortality:
  makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}
funds:
  equity: {type: slv, preset: us, expense: 0.6%}
  bond: {type: fixed, rate: 3%}
products:
  GMDB_ROP: &contract
    charges: 1.3%
    revenue: 1%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: [2%, 2%, 3%, 3%, 4%, 4%, 5%, 20%, 10%] # a shock when the surrender charge ends
    maturity_age: 95
    death_benefit: {type: return_of_premium}
  GLWB_2018:
    <<: *contract
    dynamic_lapse: {lower: 0.1}
    death_benefit: {type: return_of_premium, ends_when_empty: true}
    withdrawal_benefit:
      type: greater_of
      rate: 6%
      compounding: simple
      rollup_years: 10
      fee: 1.25%
      withdrawal_rates_from_age: {59: 4%, 65: 5%, 75: 5.5%}
      start_ages: {65: 35%, 70: 35%, 75: 15%, never: 15%}
      outlives_maturity: true
sensitivities:
  lapse_multiplier: [0.5, 1.5]
  equity_drop: [20%]
