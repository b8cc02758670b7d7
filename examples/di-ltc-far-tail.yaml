# Surplus for a 1 in 10,000 chance of ruin, to within a point of premium, for a block priced to a return on equity.
kind: di-ltc
title: Disability income in the far tail
sampling: importance
ruin_probability: 0.01%
precision: 1%
assumptions:
  target_loss_ratio: 65%
  standard_deviation: 6%
  high_reprice_ratio: 72%
  low_reprice_ratio: 50%
  high_phase_in: 50%
  low_phase_in: 20%
  phase_in_delay: 2.5
  target_roe: 10%
  gaap_less_statutory_equity: 20%
  tax_rate: 21%
