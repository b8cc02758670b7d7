# The DI/LTC model's deviation and serial correlation, from companies' loss ratios. The sample is the 51 companies of
# the American Academy of Actuaries' Interim Report of the Long Term Care RBC Work Group (June 2003).
kind: di-ltc-calibration
experience: ltc-2003-experience.csv # company, premium and a column for each year
# For a row per company and year, name the columns:
# experience: {file: mine.xlsx, company: Code, year: Year, premium: Earned, claims: Incurred}
size_break: 75,000,000 # latest premium at which a company is large
trend: ltc-2003 # or none, or a yearly rate such as 2%
management: # how the companies repriced in those years
  target_loss_ratio: 40%
  high_reprice_ratio: 46%
  low_reprice_ratio: 32%
  high_phase_in: 40%
  low_phase_in: 20%
  phase_in_delay: 2
# company_management:
#   "70025": {high_phase_in: 60%}
# by_size: {premiums: [20e6, 75e6, 200e6]} # fits the deviation to size, so that each block gets a figure of its own

# Leave out all that follows to stop at the calibration.
scenarios: 200,000
ruin_probability: 5%
assumptions: # as in kind di-ltc, less the standard deviation
  serial_correlation: 0 # the report's baseline; or calibrated, which may count management action twice
  target_loss_ratio: 75%
  high_reprice_ratio: 86.25%
  low_reprice_ratio: 60%
  high_phase_in: 40%
  low_phase_in: 20%
  phase_in_delay: 2
  pre_tax_profit: 11%
  tax_rate: 35%
