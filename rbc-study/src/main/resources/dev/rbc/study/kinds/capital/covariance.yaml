# From the capital for each risk to total capital, the RBC ratio and the action level.
kind: covariance

# life_original takes c1, c2, c3 and c4; health takes h0 to h4.
formula: life

components: # in any one unit of money; one that is left out is zero
  c0: 5 # affiliates
  c1o: 40 # assets other than common stock
  c1cs: 25 # common stock, plus any C-3 Phase II amount
  c2: 45 # insurance
  c3a: 15 # interest rates
  c3b: 0 # health credit
  c3c: 0 # market
  c4a: 2 # business
  c4b: 1 # health administrative expenses

adjusted_capital: 180 # leave it out to stop at authorized control level

operational_risk_rate: 3% # of capital after covariance, less c4a
control_level_share: 50% # of the total
