# RSLN-2 fitted to forty years of made-up returns, which were drawn from the Academy's RSLN-2 parameters.
kind: equity-fit
model: rsln2
returns:
  file: data/index-returns.csv
  period: month
  simple_return: total_return
