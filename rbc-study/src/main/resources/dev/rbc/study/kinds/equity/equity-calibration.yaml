# Tests whether an equity model's tails are as wide as C-3 Phase II requires.
kind: equity-calibration

# The Academy's table for diversified US equity. Or a file, or a list of {years, percentile, criterion}.
criteria: academy-2005

model:
  type: rsln2 # two regimes of monthly log returns, tested on their exact distribution
  mu1: 0.010675
  sigma1: 0.034126
  p12: 0.039219 # the chance of moving from regime 1 to regime 2 in a month
  mu2: -0.013616
  sigma2: 0.060858
  p21: 0.193709

# Other models:
#   model: {type: lognormal, drift: 9%, volatility: 18%}
#   model: {type: slv, preset: us}
#   model: {type: file, file: US.csv, values: cumulative} # or values: monthly
# For slv, or with method: scenarios:
#   scenarios: 100000
#   seed: 1
