# Required surplus for a long-term care block of any size, along a curve through the deviations of the 51 companies in
# the American Academy of Actuaries' Interim Report of the Long Term Care RBC Work Group (June 2003).
kind: di-ltc-calibration
title: Long-term care by size of block
experience: data/ltc-2003-experience.csv
trend: ltc-2003
management:
  target_loss_ratio: 40%
  high_reprice_ratio: 46%
  low_reprice_ratio: 32%
  high_phase_in: 40%
  low_phase_in: 20%
  phase_in_delay: 2
by_size:
  premiums: [5e6, 20e6, 50e6, 74e6, 76e6, 200e6, 500e6]
scenarios: 200,000
seed: 2003
ruin_probability: 5%
assumptions:
  serial_correlation: 0 # the report's baseline takes no credit for the negative correlation that it found
  target_loss_ratio: 75%
  high_reprice_ratio: 86.25%
  low_reprice_ratio: 60%
  high_phase_in: 40%
  low_phase_in: 20%
  phase_in_delay: 2
  pre_tax_profit: 11%
  tax_rate: 35%
