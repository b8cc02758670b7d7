# An invented company whose epidemic is simulated together with its ordinary results, and which gives up a line if the
# epidemic is bad enough. Amounts are in millions.
kind: multiline
title: An epidemic, and withdrawal from a line
years: 5
ruin_probabilities: [1%, 10%]
line_correlation: 0.25
carry_back_profits: 15
joint: true
scenarios: 100,000
lines:
  - name: Group life
    premium: {mean: 90, sd: 4}
    expense_ratio: 10%
    fixed_expenses: 7
    loss_ratio: {mean: 81%, sd: 4%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 50%
    tax_rate: 21%
    year_correlation: 0.2
    shock:
      median_claims: [1, 2, 3, 4, 4, 4, 3, 2]
      severe_claims: [4, 10, 18, 26, 30, 30, 22, 12]
      repriced_share: 25%
    withdrawal:
      loss_ratio_above: 92% # with the shock claims that prices do not cover
      years_running: 2
      run_off: [60%, 20%]
      fixed_expenses_left: [100%, 50%, 0]
      shutdown_cost: 3
      conversion_cost: 2%
  - name: Group medical
    premium: {mean: 200, sd: 8}
    expense_ratio: 7%
    fixed_expenses: 12
    loss_ratio: {mean: 86%, sd: 4%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 25%
    tax_rate: 21%
    year_correlation: 0.3
    shock:
      median_claims: [1, 2, 3, 3, 3, 2, 1, 1]
      severe_claims: [3, 8, 14, 18, 18, 12, 6, 3]
      pricing_lag: 1
