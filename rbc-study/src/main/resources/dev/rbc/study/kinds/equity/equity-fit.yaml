# Fits an equity model to an index's monthly total returns by maximum likelihood.
kind: equity-fit
model: rsln2 # or lognormal
starts: 12 # the likelihood is climbed from this many points

returns:
  file: index-returns.csv # made-up returns; put your own index here
  period: month # the column of months
  simple_return: total_return # the column of returns; or percent_return, log_return, gross_return or index_level
  from: 1985-01 # leave out from and to for the whole file
  to: 2024-12

criteria: academy-2005 # the fitted model is tested against these; or none
