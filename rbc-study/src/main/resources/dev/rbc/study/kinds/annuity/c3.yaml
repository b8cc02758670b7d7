# C-3 Phase II capital for variable annuities. Every key is described in docs/c3.md.
kind: c3
rule: 2002 # a historical proposal; or 2005, or vm21
policies: c3-policies.csv # `rbc policies` makes up a file of any size
scenarios: 10000
seed: 1
months: run_off # until every policy has matured; or a number
interest_rate: 5.75% # or a list with one for each scenario, or {fund: NAME}
tax_rate: 35%
# reserve_held: 1020000 # the default is the cash surrender value
funds:
  equity: {type: slv, preset: us} # or {type: file, file: US.csv, values: cumulative}
mortality: # or a file, or male: and female: with a file each
  makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}
products:
  rollup:
    charges: 2.5% # all that the account pays
    revenue: 1% # the insurer's part of it
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 10%
    dynamic_lapse: {upper: 1, lower: 0.5, slope: 1.25, trigger: 1.1}
    maturity_age: 95
    death_benefit: {type: rollup, rate: 5%, cap: 2.5, freeze_age: 80} # or return_of_premium, ratchet, greater_of
    # accumulation_benefit: {type: return_of_premium, term_years: 10}
    # income_benefit: {type: rollup, rate: 5%, annuity_rate: 6%, annuity_value: 14, election_rate: 15%, waiting_years: 10}
    # withdrawal_benefit: {type: ratchet, withdrawal_rate: 5%, start_age: 65}
# screening: true # for a large book: the same tail, sooner
# sensitivities: {lapse_multiplier: [0.5, 1.5], equity_drop: [20%]}
# hedge: {type: delta, funds: [equity], volatility: 16%, risk_free_rate: 4%, interval_months: 1, trading_cost: 0.1%}
