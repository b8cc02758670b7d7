# The surplus that several lines of business need, alone and together (Creswell, 1988).
kind: multiline
years: 5
ruin_probabilities: [1%, 10%] # of a negative surplus at any year-end
line_correlation: 0.25 # of gains in the same year: one number, or a matrix in the order of the lines
# interest_basis: own_surplus # if your correlations were measured before interest on surplus
allocation: proportional # to stand-alone amounts; or marginal

lines: # any rate, mean or sd is one number, or a list by year
  - name: Group medical
    premium: {mean: [200, 210, 220, 232, 244], sd: 8}
    expense_ratio: {mean: 13%, sd: 1%}
    loss_ratio: {mean: 86%, sd: 5%} # claims and dividends
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 25% # mean reserves over premium
    tax_rate: 21%
    year_correlation: 0.3 # of gains, to the power of the years apart; or a matrix
  - name: Group life
    premium: {mean: 90, sd: 4}
    expense_ratio: {mean: 18%, sd: 1%}
    loss_ratio: {mean: 81%, sd: 6%}
    investment_rate: {mean: 5%, sd: 1%}
    reserve_ratio: 50%
    tax_rate: 21%
    year_correlation: 0.2
    # shock: # extra claims by year, which may run past the horizon
    #   median_claims: [1, 2, 3, 3, 2, 1]
    #   severe_claims: [4, 10, 16, 16, 10, 4] # the 99th percentile
    #   pricing_lag: 2
    #   repriced_share: 25%
    # fixed_expenses: 6 # an amount on top of expense_ratio
    # withdrawal: {loss_ratio_above: 95%, run_off: [60%, 20%], shutdown_cost: 3} # in the joint simulation

scenarios: 100,000 # simulates the recursion as a cross-check; leave out with seed to skip it
seed: 1
# joint: true # also simulates the shock together with ordinary results, beside the paper's overlay

# carry_back_profits: 15 # limits the tax refund on a loss to the tax on these earlier profits
# surplus: 80 # the company's own, of which the rest is strategic surplus
# profit_goal: {risk_adjusted_return: 12%, investment_yield: 4%}
