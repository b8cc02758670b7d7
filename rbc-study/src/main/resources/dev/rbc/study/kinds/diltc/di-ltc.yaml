# Required surplus for a disability income or long-term care block. Amounts are shares of annual premium.
kind: di-ltc
scenarios: 200,000
seed: 1
sampling: plain # or sobol, rnfix, importance (for ruin probabilities under 1%)
ruin_probability: 5%
# precision: 0.1% # add scenarios until the 95% interval is this close on either side
assumptions:
  target_loss_ratio: 75%
  standard_deviation: 11.8% # of the yearly deviate in the loss ratio; see kind di-ltc-calibration
  serial_correlation: 0
  high_reprice_ratio: 86.25% # rates are raised above this loss ratio
  low_reprice_ratio: 60% # and cut below this one
  high_phase_in: 40% # share of the block repriced in a year of increases
  low_phase_in: 20% # and in a year of cuts
  phase_in_delay: 2 # years from experience to new rates
  pre_tax_profit: 11% # or target_roe, with gaap_less_statutory_equity
  tax_rate: 35%
  tax_recognition: 100%
  seasoning_years: 10
  horizon_years: 5
  cap_surplus: false # true pays out surplus above the starting amount
  # reserve_strengthening: 50%
  # reserve_loss_ratio: 90%
cases: # each overrides the assumptions above; all run on the same random numbers
  - name: Small block
    starting_surplus: 25% # also gives the ruin probability at this surplus
  - name: Large block
    standard_deviation: 4.7%
sensitivities: # each value is tried alone, on every case
  phase_in_delay: [1, 3]
  pre_tax_profit: [8%, 14%]
