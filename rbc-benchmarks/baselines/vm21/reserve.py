"""From two runs to the reserve and capital: docs/vm21-capital.md, and "The additional amount" in docs/vm21.md."""
import numpy as np


def tail_weights(values, level):
    """Weights that average exactly the highest share of the values, the last of them counting in part."""
    size = (1 - level) * len(values)
    weights = np.empty(len(values))
    weights[np.argsort(-values, kind="stable")] = np.clip(size - np.arange(len(values)), 0, 1) / size
    return weights


def cte(values, level):
    return tail_weights(values, level) @ values


def cash_value(run):
    return run.accounts[0, 0] - run.allowance[0, 0]


def unfloored_reserves(study, run):
    discount = np.cumprod(1 / (1 + study.earned), axis=0)
    held = run.accounts[12::12].copy()
    held[-1] = run.allowance[-1]
    deficiency = run.allowance[0] - np.cumsum(run.cash_flow[1:] * discount, axis=0)[11::12] - held * discount[11::12]
    return cash_value(run) + deficiency.max(axis=0)


def figures(study, company, prescribed):
    """Scenario reserves and headline figures, under the names that rbc's JSON gives them."""
    keys, floor, tax = study.keys, cash_value(company), study.keys["tax_rate"]
    unfloored = unfloored_reserves(study, company)
    reserves = np.maximum(unfloored, floor)
    prescribed_reserves = np.maximum(unfloored_reserves(study, prescribed), floor)
    stochastic, prescribed_amount = cte(reserves, 0.7), cte(prescribed_reserves, 0.7)
    buffer = cte(unfloored, 0.7) - cte(unfloored, 0.65)
    additional = max(prescribed_amount - stochastic - buffer, 0)
    reserve = stochastic + additional

    level = keys.get("capital_level", 0.98)
    if keys.get("tax_method") == "specific":
        excess = _after_tax_requirement(study, company, level) + additional - reserve
    else:
        credit = min((reserve - keys.get("tax_reserve", reserve)) * tax, keys.get("deferred_tax_cap", np.inf))
        excess = (cte(reserves, level) + additional - reserve) * (1 - tax) - credit
    capital = max(keys.get("capital_share", 0.25) * excess, 0)
    reported, rbc = _phased_and_smoothed(keys, reserve, capital)
    return {
        "company": reserves, "company_unfloored": unfloored, "prescribed": prescribed_reserves,
        "starting_liabilities": floor, "stochastic_reserve": stochastic, "prescribed_amount": prescribed_amount, "buffer": buffer,
        "additional_amount": additional, "reserve": reserve, "reported_reserve": reported,
        "total_asset_requirement": reserve + capital, "rbc": rbc, "pre_tax_rbc": rbc / (1 - tax),
    }


def _after_tax_requirement(study, run, level):
    """The after-tax CTE plus the tax adjustment, for specific tax recognition."""
    tax, floor = study.keys["tax_rate"], cash_value(run)
    discount = np.cumprod(1 / (1 + (1 - tax) * study.earned), axis=0)
    gains = (1 - tax) * (run.cash_flow[1:] + run.allowance[1:] - (1 + study.earned) * run.allowance[:-1])
    held = (run.accounts - run.allowance)[12::12]
    held[-1] = 0
    deficiency = -np.cumsum(gains * discount, axis=0)[11::12] - held * discount[11::12]
    deficiency = np.vstack([np.zeros(study.scenarios), deficiency])
    weights = tail_weights(deficiency.max(axis=0), level)
    in_force = run.in_force[12 * deficiency.argmax(axis=0), np.arange(study.scenarios)] / run.in_force[0]
    adjustment = tax * (1 - weights @ in_force) * max(study.keys.get("tax_reserve", 0) - floor, 0)
    return floor + weights @ deficiency.max(axis=0) + adjustment


def _phased_and_smoothed(keys, reserve, capital):
    if terms := keys.get("phase_in"):
        left = 1 - terms["months_elapsed"] / terms.get("period_months", 36)
        reserve -= left * (terms["new_reserve"] - terms["old_reserve"])
        capital = max(capital - left * terms.get("capital_change", 0), 0)
    if terms := keys.get("smoothing"):
        capital = 0.4 * reserve * terms["last_capital"] / terms["last_reserve"] + 0.6 * capital
    return reserve, capital
