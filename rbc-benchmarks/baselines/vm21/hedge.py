"""Puts held to expiry: "A scenario's reserve" in docs/vm21-capital.md."""
import math

import numpy as np

_erfc = np.vectorize(math.erfc)


def gains(study):
    """The hedge's gains, as [month - 1, scenario]."""
    hedge = study.keys["hedge"]
    total = np.zeros((study.months, study.scenarios))
    for put in hedge["puts"]:
        months = min(put["term_months"], study.months)
        index = study.wealth[put["fund"]][:months + 1]
        years_left = (put["term_months"] - np.arange(months + 1))[:, None] / 12
        value = put["notional"] * _put(index, put.get("strike", 1), years_left, hedge["volatility"], hedge["risk_free_rate"])
        total[:months] += value[1:] - (1 + study.earned[:months]) * value[:-1]
    return total


def _put(index, strike, years, volatility, rate):
    """Black-Scholes, which at expiry is the payoff."""
    spread = volatility * np.sqrt(np.maximum(years, 1e-100))
    discounted = strike * (1 + rate) ** -years
    upper = np.log(index / discounted) / spread + spread / 2
    return discounted * _normal(spread - upper) - index * _normal(-upper)


def _normal(x):
    return _erfc(-x / math.sqrt(2)) / 2
