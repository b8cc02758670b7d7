"""Splits a policy by the age at which it starts to withdraw: "Withdrawal delay cohorts" in docs/vm21.md."""
import numpy as np

from .contract import NEVER, has_growth
from .gapv import Annuities
from .tables import TIE


def cohorts(study, contract, kind):
    """Shares by start age, for a withdrawal benefit or a hybrid income benefit."""
    terms, rules = contract.benefits[kind], study.rules
    issue_age = contract.age - contract.duration // 12
    last_age = min(contract.age_in(contract.maturity), 120, terms.get("last_election_age", NEVER))
    delays = np.arange(last_age - issue_age + 1)
    growing = _years_of_growth(terms, issue_age)
    qualified = contract.row["tax_qualified"] == "yes"
    ever = rules[f"cohort_{'hybrid' if kind == 'income' else kind}_{'qualified' if qualified else 'non_qualified'}"]

    values = _base_of_one(terms, np.minimum(delays, growing)) * _income_at_issue(study, contract, kind, delays)
    weights = values ** 2 * np.where(issue_age + delays < rules["cohort_young_age"], rules["cohort_young_factor"], 1)
    if not weights.any():
        return {NEVER: 1.0}
    weights *= ever / weights.sum()
    if growing > 0:
        _gather(weights, growing, rules["cohort_growth_end"])
    if qualified and study.standard["rmd_age"] >= issue_age:
        _gather(weights, study.standard["rmd_age"] - issue_age, rules["cohort_rmd"])

    shares = {NEVER: 1 - ever}
    for delay in delays[(issue_age + delays >= contract.age) & (weights > 0)]:
        age = issue_age + delay + -delay % study.standard.get("cohort_step", 1)
        age = age if age <= last_age else NEVER
        shares[age] = shares.get(age, 0) + weights[delay]
    total = sum(shares.values())
    return {age: share / total for age, share in shares.items()}


def _income_at_issue(study, contract, kind, delays):
    """The value at issue of each start, on a base of 1. A hybrid's limit is left out, as it scales all alike."""
    years = contract.duration // 12
    survival = study.prescribed_table.for_gapv([(sex, age - years) for sex, age in contract.lives], study.rules)
    values = Annuities(survival, study.rules["cohort_discount_rate"])
    if kind == "income":
        return values.paid(12 * delays + 1, NEVER)
    end = NEVER if contract.outlives_maturity else 12 * years + contract.maturity
    rates = contract.withdrawal_rate(12 * (delays - years) + 1)
    return rates * values.paid(12 * delays + 1, np.minimum(12 * delays + contract.term_left, end))


def _base_of_one(terms, years):
    rate = terms.get("rate", 0)
    grown = 1 + rate * years if terms.get("compounding") == "simple" else (1 + rate) ** years
    return np.minimum(grown, terms.get("cap", np.inf))


def _years_of_growth(terms, issue_age):
    if not has_growth(terms):
        return 0
    capped = np.flatnonzero(_base_of_one(terms, np.arange(150)) >= terms.get("cap", np.inf) - TIE)
    return max(min(terms.get("rollup_years", NEVER), terms.get("freeze_age", NEVER) - issue_age, *capped[:1], NEVER), 0)


def _gather(weights, delay, share):
    """Moves a share of all later weights to the first start, from this delay on, that has any."""
    for target in delay + np.flatnonzero(weights[delay:])[:1]:
        weights[target] += share * weights[target + 1:].sum()
        weights[target + 1:] *= 1 - share
