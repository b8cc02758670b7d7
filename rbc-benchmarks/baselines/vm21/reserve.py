"""From two runs to the reserve and capital: docs/vm21-capital.md, and "The additional amount" in docs/vm21.md."""
import numpy as np

from . import hedge
from .projection import ratio


def tail_weights(values, level):
    """Weights that average exactly the highest share of the values, the last of them counting in part."""
    size = (1 - level) * len(values)
    weights = np.empty(len(values))
    weights[np.argsort(-values, kind="stable")] = np.clip(size - np.arange(len(values)), 0, 1) / size
    return weights


def cte(values, level):
    return tail_weights(values, level) @ values


def deficiencies(study, totals, hedge_gains=0):
    """As [year - 1, scenario]."""
    discount = np.cumprod(1 / (1 + study.earned), axis=0)
    held = totals.accounts[12::12].copy()
    held[-1] = totals.allowance[-1]
    return totals.allowance[0] - np.cumsum((totals.cash_flow[1:] + hedge_gains) * discount, axis=0)[11::12] - held * discount[11::12]


def figures(study, company, prescribed):
    """Scenario reserves and headline figures, under the names that rbc's JSON gives them."""
    keys, floor, tax = study.keys, company.book.cash_value, study.keys["tax_rate"]
    hedge_gains = hedge.gains(study) if "hedge" in keys else 0
    unfloored = floor + deficiencies(study, company.book).max(axis=0)
    unhedged = np.maximum(unfloored, floor)
    hedged = floor + np.maximum(deficiencies(study, company.book, hedge_gains).max(axis=0), 0)
    prescribed_reserves = floor + np.maximum(deficiencies(study, prescribed.book).max(axis=0), 0)

    stochastic, prescribed_amount = _with_hedge_error(keys, cte(hedged, 0.7), cte(unhedged, 0.7)), cte(prescribed_reserves, 0.7)
    unbuffered, buffer = prescribed_amount - cte(unhedged, 0.7), cte(unfloored, 0.7) - cte(unfloored, 0.65)
    additional = max(unbuffered - buffer, 0)
    reserve = stochastic + additional

    level = keys.get("capital_level", 0.98)
    if keys.get("tax_method") == "specific":
        best_efforts, adjustment = _after_tax(study, company.book, level, hedge_gains)
        adjusted, _ = _after_tax(study, company.book, level, 0)
        excess = _with_hedge_error(keys, best_efforts, adjusted) + adjustment + additional - reserve
    else:
        credit = min((reserve - keys.get("tax_reserve", reserve)) * tax, keys.get("deferred_tax_cap", np.inf))
        excess = (_with_hedge_error(keys, cte(hedged, level), cte(unhedged, level)) + additional - reserve) * (1 - tax) - credit
    capital = max(keys.get("capital_share", 0.25) * excess, 0)
    reported, rbc = _phased_and_smoothed(keys, reserve, capital)
    interest_share = keys.get("interest_risk_share", 0)
    return {
        "company": unhedged, "company_unfloored": unfloored, "prescribed": prescribed_reserves,
        "starting_liabilities": floor, "stochastic_reserve": stochastic, "prescribed_amount": prescribed_amount,
        "unbuffered_amount": unbuffered, "buffer": buffer, "additional_amount": additional, "reserve": reserve, "reported_reserve": reported,
        "total_asset_requirement": reserve + capital, "rbc": rbc, "pre_tax_rbc": rbc / (1 - tax),
        "c3a": interest_share * rbc, "c3c": (1 - interest_share) * rbc,
        "aggregation_benefit": _aggregation_benefit(study, prescribed, np.argmin(np.abs(unhedged - cte(unhedged, 0.7)))),
        "contract_reserves": _allocated(study, company, hedge_gains, reserve),
    }


def _with_hedge_error(keys, best_efforts, adjusted):
    return best_efforts + keys.get("hedge_error", 1) * max(adjusted - best_efforts, 0)


def _aggregation_benefit(study, prescribed, scenario):
    year = deficiencies(study, prescribed.book)[:, scenario].argmax()
    return sum(max(-deficiencies(study, policy)[year, scenario], 0) for policy in prescribed.policies)


def _allocated(study, company, hedge_gains, reserve):
    book = deficiencies(study, company.book, hedge_gains)
    worst = book.max(axis=0)
    weights = tail_weights(worst, 0.7) * (worst > 0)
    at_worst_year = book.argmax(axis=0), np.arange(study.scenarios)
    cash_values = np.array([policy.cash_value for policy in company.policies])
    risks = np.maximum([weights @ deficiencies(study, policy)[at_worst_year] for policy in company.policies], 0)
    shares = risks if risks.any() else cash_values
    return cash_values + (reserve - cash_values.sum()) * ratio(shares, shares.sum())


def _after_tax(study, book, level, hedge_gains):
    """The after-tax CTE and the tax adjustment, for specific tax recognition."""
    tax = study.keys["tax_rate"]
    discount = np.cumprod(1 / (1 + (1 - tax) * study.earned), axis=0)
    gains = (1 - tax) * (book.cash_flow[1:] + hedge_gains + book.allowance[1:] - (1 + study.earned) * book.allowance[:-1])
    held = (book.accounts - book.allowance)[12::12]
    held[-1] = 0
    deficiency = -np.cumsum(gains * discount, axis=0)[11::12] - held * discount[11::12]
    deficiency = np.vstack([np.zeros(study.scenarios), deficiency])
    weights = tail_weights(deficiency.max(axis=0), level)
    in_force = book.in_force[12 * deficiency.argmax(axis=0), np.arange(study.scenarios)] / book.in_force[0]
    adjustment = tax * (1 - weights @ in_force) * max(study.keys.get("tax_reserve", 0) - book.cash_value, 0)
    return book.cash_value + weights @ deficiency.max(axis=0), adjustment


def _phased_and_smoothed(keys, reserve, capital):
    if terms := keys.get("phase_in"):
        left = 1 - terms["months_elapsed"] / terms.get("period_months", 36)
        reserve -= left * (terms["new_reserve"] - terms["old_reserve"])
        capital = max(capital - left * terms.get("capital_change", 0), 0)
    if terms := keys.get("smoothing"):
        capital = 0.4 * reserve * terms["last_capital"] / terms["last_reserve"] + 0.6 * capital
    return reserve, capital
