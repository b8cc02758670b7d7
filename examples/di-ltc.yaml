# The baseline of the Interim Report of the Long Term Care RBC Work Group (June 2003), with its sensitivity tests.
kind: di-ltc
title: Long-term care sensitivities
scenarios: 200,000
seed: 2003
sampling: sobol
assumptions:
  target_loss_ratio: 75%
  standard_deviation: 5.9%
  high_reprice_ratio: 86.25%
  low_reprice_ratio: 60%
  high_phase_in: 40%
  low_phase_in: 20%
  phase_in_delay: 2
  pre_tax_profit: 11%
  tax_rate: 35%
cases:
  - name: All companies
    starting_surplus: 10%
sensitivities:
  target_loss_ratio: [65%, 85%]
  high_reprice_ratio: [80%, 95%]
  high_phase_in: [30%, 50%]
  phase_in_delay: [1, 3]
  standard_deviation: [4.5%, 8.5%]
  serial_correlation: [-25%, 5%]
  pre_tax_profit: [8%, 15%]
