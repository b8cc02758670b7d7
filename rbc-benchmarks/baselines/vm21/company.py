"""The company's own assumptions for one policy: docs/annuity-products.md."""
import numpy as np

from .contract import NEVER
from .mortality import monthly
from .projection import ratio

DYNAMIC_LAPSE = {"upper": 1, "lower": 0.5, "slope": 1.25, "trigger": 1.1}


class Company:
    starts_when_empty = False
    lapses_after_term = True

    def __init__(self, study, contract):
        self.contract, self.product = contract, contract.product
        keys = study.keys["mortality"]
        self.survival = study.company_table.company(contract.lives, keys.get("multiplier", 1), study.first_year - keys["table_year"])
        self.ends_death_benefit = bool(contract.death and contract.death.get("ends_when_empty"))
        self.weights = np.ones(1)
        if contract.withdrawal:
            self.utilisation = contract.withdrawal.get("utilisation", 1)
            shares = self._start_ages()
            self.weights = np.array(list(shares.values())) / sum(shares.values())
            earliest = 1 if contract.months_withdrawn else contract.earliest_withdrawal
            self.withdrawal_starts = np.array([max(contract.first_month_at(age), earliest) for age in shares])

    def monthly_lapse(self, state):
        rates = np.atleast_1d(self.product.get("lapse_rate", 0))
        rate = monthly(rates[min(self.contract.policy_year(state.month), len(rates) - 1)])
        if "dynamic_lapse" in self.product:
            terms = DYNAMIC_LAPSE | self.product["dynamic_lapse"]
            greatest = 0
            for kind, base in state.bases.items():
                greatest = np.maximum(greatest, base.value() * state.in_effect(kind))
            factor = 1 - terms["slope"] * (ratio(greatest, state.account) - terms["trigger"])
            rate = np.minimum(rate * np.clip(factor, terms["lower"], terms["upper"]), 1)
        return rate

    def monthly_withdrawal_share(self, state):
        return monthly(self.product.get("partial_withdrawal_rate", 0))

    def monthly_deposit(self, state):
        return 0

    def may_elect(self, state):
        return self.contract.may_elect(state.month)

    def election_share(self, state, has_excess):
        return self.contract.income["election_rate"] * has_excess

    def yearly_expense(self, state):
        inflation = (1 + self.product.get("expense_inflation", 0)) ** ((state.month - 1) // 12)
        return self.product.get("expense_per_policy", 0) * inflation + self.product.get("expense_rate", 0) * state.account

    def _start_ages(self):
        contract, terms = self.contract, self.contract.withdrawal
        if contract.months_withdrawn:
            return {contract.age: 1}
        if "withdrawal_start_age" in contract.row or "start_ages" not in terms:
            return {_age(contract.row.get("withdrawal_start_age", terms.get("start_age", 0))): 1}
        ahead = {_age(age): share for age, share in terms["start_ages"].items() if _age(age) >= contract.age and share > 0}
        return ahead or {contract.age: 1}


def _age(text):
    return NEVER if text == "never" else int(text)
