# One cell of health business under the 1994 HORBC model. docs/horbc-cell.md lists every key.
kind: horbc-cell
scenarios: 200000
seed: 1
ruin_probability: 5% # solve for the surplus target that gives this
surplus_targets: [6%, 9%, 12%] # and show the chance of ruin at these shares of premium
until_ruins: 30 # run on at any of them that has fewer ruins
solve_until_ruins: 30 # and solve on enough scenarios for as many
cell:
  target_loss_ratio: 85%
  profit_target: 2% # times 1.25 below 90% of target surplus, and 1.5 below 70%
  phase_in: [0.3, 0.8, 1.0] # cumulative: the share of a claim movement that is in premiums by each year
  trend_miss: from_mean # or: accumulated
  leveraging_factor: solve # or a number
  tax_rate: 35%
  dividend_level: 50% # surplus above 150% of target is paid out
  years: 7
  reset_year: 3 # surplus is put back to its target as this year opens
  historical: BCA-2 # a built-in name, a file, or experience to fit
  portfolio: M&R1-25K # a built-in name, a file, or lives and claims
# To compare cells, list what each changes:
# cells:
#   - name: 25,000 lives
#   - {name: "5,000 lives", portfolio: M&R1-5K}
