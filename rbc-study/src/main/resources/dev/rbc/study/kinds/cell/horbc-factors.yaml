# The charge "flat amount + factor x claims" that fits one cell's required surplus at several sizes.
# docs/horbc-fitted-factors.md lists every key.
kind: horbc-factors
scenarios: 100000
seed: 1
ruin_probability: 5%
lives: [5000, 10000, 25000, 100000] # three sizes or more, around those of your own blocks
misses: amounts # or shares, so that small sizes count as much as large
cell: # the keys of a horbc-cell
  category: medical # the charge that the fit replaces in a worksheet
  target_loss_ratio: 85%
  profit_target: 2%
  phase_in: [0.3, 0.8, 1.0] # cumulative
  leveraging_factor: solve
  historical: BCA-2 # a built-in name, a file, or experience to fit
  portfolio:
    claims: medical-claims.csv # one life's yearly claims; these are made up
    retention: 250000
# For relative values, list what each cell changes; the first is the base:
# cells:
#   - name: Medical
#   - {name: Slow repricing, phase_in: [0.1, 0.4, 0.8, 1.0]}
# and move category to the one cell that the worksheet is to use.
# For your own C-2, add the keys of a horbc-formula:
# formula:
#   actuarial_opinion: true
#   coverages:
#     - {type: medical, incurred_claims: 80000000, max_retained_per_life: 250000}
