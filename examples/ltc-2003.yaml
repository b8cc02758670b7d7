# From the loss ratios of 51 companies to required surplus, on the assumptions of the American Academy of Actuaries'
# Interim Report of the Long Term Care RBC Work Group (June 2003).
kind: di-ltc-calibration
title: Long-term care, 1995 to 2001
experience: data/ltc-2003-experience.csv
size_break: 75,000,000
trend: ltc-2003
management:
  target_loss_ratio: 40%
  high_reprice_ratio: 46%
  low_reprice_ratio: 32%
  high_phase_in: 40%
  low_phase_in: 20%
  phase_in_delay: 2
scenarios: 2,000,000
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
