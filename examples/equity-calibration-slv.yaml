# Stochastic log volatility has no exact distribution, so each point is simulated and has an interval.
kind: equity-calibration
scenarios: 100000
seed: 1
model: {type: slv, preset: us}
