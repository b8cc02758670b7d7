# An invented group of 13 lines, five of them exposed to an epidemic. Amounts are in millions.
kind: multiline
title: Thirteen lines and an epidemic
years: 5
ruin_probabilities: [1%, 10%, 50%]
line_correlation: 0.2
carry_back_profits: 90 # pre-tax profits of the last three years
surplus: 320
profit_goal:
  risk_adjusted_return: 12%
  investment_yield: 4%
  strategies:
    - {name: More common stock, extra_required_surplus: 25}
lines:
  - name: Credit life
    premium: {mean: 120, sd: 5}
    expense_ratio: {mean: 38%, sd: 1.5%}
    loss_ratio: {mean: 60%, sd: 4%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 60%
    tax_rate: 21%
    year_correlation: 0.3
    shock:
      median_claims: [0.5, 1, 1.5, 2, 2.5, 3, 3, 2.5, 2, 1]
      severe_claims: [1, 3, 6, 10, 14, 18, 20, 18, 12, 6]
      pricing_lag: 2
  - name: Credit disability
    premium: {mean: 160, sd: 7}
    expense_ratio: {mean: 36%, sd: 1.5%}
    loss_ratio: {mean: 64%, sd: 6%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 90%
    tax_rate: 21%
    year_correlation: 0.5
    shock:
      median_claims: [0.3, 0.6, 1, 1.3, 1.6, 2, 2, 1.6, 1.3, 0.6]
      severe_claims: [0.6, 2, 4, 6, 9, 12, 13, 12, 8, 4]
      pricing_lag: 2
  - name: Group life
    premium: {mean: 90, sd: 4}
    expense_ratio: {mean: 16%, sd: 1%}
    loss_ratio: {mean: 83%, sd: 5%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 45%
    tax_rate: 21%
    year_correlation: 0.2
    shock:
      median_claims: [0.4, 0.8, 1.2, 1.6, 2, 2.4, 2.4, 2, 1.6, 0.8]
      severe_claims: [0.8, 2.5, 5, 8, 11, 14, 16, 14, 10, 5]
      pricing_lag: 1
  - name: Group medical
    premium: {mean: [210, 225, 240, 257, 275], sd: 12}
    expense_ratio: {mean: 12%, sd: 1%}
    loss_ratio: {mean: 87.5%, sd: 5.5%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 25%
    tax_rate: 21%
    year_correlation: 0.4
    shock:
      median_claims: [0.5, 1, 1.5, 2, 2, 2, 2, 1.5, 1, 0.5]
      severe_claims: [1, 3, 6, 9, 12, 14, 14, 12, 8, 4]
      repriced_share: 75%
  - name: Group dental
    premium: {mean: 35, sd: 2}
    expense_ratio: {mean: 17%, sd: 1%}
    loss_ratio: {mean: 81%, sd: 3%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 12%
    tax_rate: 21%
    year_correlation: 0.3
  - name: Group disability
    premium: {mean: 40, sd: 2}
    expense_ratio: {mean: 20%, sd: 1.5%}
    loss_ratio: {mean: 88%, sd: 9%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 220%
    tax_rate: 21%
    year_correlation: 0.5
  - name: Individual term life
    premium: {mean: [55, 59, 63, 67, 72], sd: 3}
    expense_ratio: {mean: 34%, sd: 2%}
    loss_ratio: {mean: 68%, sd: 6%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 120%
    tax_rate: 21%
    year_correlation: 0.1
    shock:
      median_claims: [0.3, 0.7, 1, 1.5, 2, 2.3, 2.5, 2.5, 2, 1.5]
      severe_claims: [0.6, 2, 4, 7, 10, 13, 15, 15, 13, 9]
      repriced_share: [0, 0, 10%, 20%, 30%, 40%, 50%, 50%, 50%, 50%]
  - name: Individual health
    premium: {mean: 30, sd: 2}
    expense_ratio: {mean: 28%, sd: 2%}
    loss_ratio: {mean: 72%, sd: 7%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 55%
    tax_rate: 21%
    year_correlation: 0.4
  - name: Accidental death
    premium: {mean: 25, sd: 1}
    expense_ratio: {mean: 45%, sd: 2%}
    loss_ratio: {mean: 48%, sd: 9%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 30%
    tax_rate: 21%
    year_correlation: 0
  - name: Private auto
    premium: {mean: 140, sd: 6}
    expense_ratio: {mean: 25%, sd: 1%}
    loss_ratio: {mean: 77%, sd: 5%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 95%
    tax_rate: 21%
    year_correlation: 0.5
  - name: Homeowners
    premium: {mean: 60, sd: 3}
    expense_ratio: {mean: 30%, sd: 1.5%}
    loss_ratio: {mean: 69%, sd: 14%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 55%
    tax_rate: 21%
    year_correlation: 0.1
  - name: Fidelity bond
    premium: {mean: 70, sd: 4}
    expense_ratio: {mean: 27%, sd: 1.5%}
    loss_ratio: {mean: 73%, sd: 16%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 110%
    tax_rate: 21%
    year_correlation: 0.4
  - name: Commercial liability
    premium: {mean: 45, sd: 3}
    expense_ratio: {mean: 29%, sd: 2%}
    loss_ratio: {mean: 79%, sd: 12%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 240%
    tax_rate: 21%
    year_correlation: 0.6
