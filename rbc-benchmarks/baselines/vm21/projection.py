"""One policy, month by month: "A month" in docs/annuity-products.md. The assumptions are company.py's or prescribed.py's."""
import numpy as np

from .base import Base
from .contract import NEVER, by_age


def ratio(amount, account):
    """An amount over an account that may be 0."""
    return amount / np.maximum(account, 1e-200)


class Projection:
    def __init__(self, study, contract, assumptions):
        self.study, self.contract, self.assumptions = study, contract, assumptions
        shape = (len(assumptions.weights), study.scenarios)
        self.growth = study.growth(contract)
        self.account = np.full(shape, contract.account)
        self.in_force = contract.count * np.outer(assumptions.weights, np.ones(study.scenarios))
        self.bases = {kind: Base(contract, kind, shape) for kind in contract.benefits}
        self.earnings_premium = np.full(shape, contract.premium)
        self.death_cover = np.ones(shape)  # the share of the death benefit that has not ended with the account
        self.retained = 1 - contract.product.get("ceded_share", 0)
        self.month = 0
        if contract.withdrawal:
            self.first_withdrawal = np.broadcast_to(assumptions.withdrawal_starts[:, None], shape)
            self.withdrawal_rate = contract.locked_rate() if contract.months_withdrawn else contract.withdrawal_rate(self.first_withdrawal)
            self.forced = np.zeros(shape, bool)  # started by an empty account, in the prescribed run
            self.forced_payment = np.zeros(shape)
            if assumptions.ends_death_benefit and contract.account == 0:
                self.death_cover = self.death_cover * (self.first_withdrawal != 1)

    def is_over(self):
        matured = self.month >= self.contract.maturity and not (self.contract.outlives_maturity and self.in_force.any())
        return matured or self.assumptions.survival[self.month] == 0

    def step(self):
        """Projects the next month, and gives its cash flow by cohort and scenario."""
        self.month += 1
        flow = self._charges()
        self._grow_bases()
        flow += self.retained * (self._fees() - self._deaths())
        flow += self._lapses()
        flow -= self.retained * (self._withdrawals() + self._top_up() + self._elections())
        flow -= self.in_force * self.assumptions.yearly_expense(self) / 12
        if self.month == self.contract.maturity:
            ever_paid = self.contract.outlives_maturity and self.first_withdrawal < NEVER
            self.in_force = self.in_force * (1 - self.has_account()) * ever_paid
            self.account = np.zeros_like(self.account)
        return flow

    def in_effect(self, kind):
        """True or false; for a withdrawal benefit, by cohort and scenario."""
        if kind not in self.bases:
            return False
        if kind == "withdrawal":
            return self.month <= self.last_withdrawal()
        return self.month <= self.contract.last_month[kind]

    def last_withdrawal(self):
        return self.first_withdrawal + self.contract.term_left - 1

    def drawing(self):
        return (self.first_withdrawal <= self.month) & self.in_effect("withdrawal")

    def has_account(self):
        return self._phased(self.account)

    def is_empty(self):
        return self.account < self.contract.empty_below

    def enhancement(self):
        terms, premium = self.contract.death, self.earnings_premium
        if not terms.get("earnings_share"):
            return 0
        gain = np.maximum(self.account - premium, 0)
        return terms["earnings_share"] * (np.minimum(gain, terms["earnings_cap"] * premium) if "earnings_cap" in terms else gain)

    def _phased(self, amount):
        return np.minimum(ratio(amount, self.contract.empty_below), 1)

    def _charges(self):
        charges = self.contract.charges
        grown = self.account * self.growth[self.month - 1]
        self.account = grown * np.exp(-charges / 12)
        earned_share = self.contract.product.get("revenue", 0) / charges if charges else 0
        return self.in_force * (grown - self.account) * earned_share

    def _grow_bases(self):
        for kind, base in self.bases.items():
            base.grow(self.month, self.account, self.month < self.first_withdrawal if kind == "withdrawal" else True)
        if self.assumptions.ends_death_benefit:
            self.bases["death"].reset(0, self.death_cover == 0)

    def _fees(self):
        due = sum(base.fee / 12 * base.value() * self.in_effect(kind) for kind, base in self.bases.items() if base.fee)
        taken = np.minimum(due, self.account)
        self.account = self.account - taken
        return self.in_force * taken

    def _deaths(self):
        survival = self.assumptions.survival
        opening, self.in_force = self.in_force, self.in_force * (survival[self.month] / survival[self.month - 1])
        if not self.in_effect("death"):
            return 0
        cost = np.maximum(self.bases["death"].value() - self.account, 0) + self.enhancement() * (self.death_cover > 0)
        return (opening - self.in_force) * cost

    def _lapses(self):
        rate = self.assumptions.monthly_lapse(self)
        if self.contract.withdrawal:
            stays = self.in_effect("withdrawal") if self.assumptions.lapses_after_term else self.contract.term_left > 0
            rate = rate * np.where(stays, self.has_account(), 1)
        lapses = self.in_force * rate
        self.in_force = self.in_force - lapses
        return lapses * self.account * self.contract.surrender_charge(self.month)

    def _withdrawals(self):
        has_account = self.has_account()
        share = self.assumptions.monthly_withdrawal_share(self) * has_account
        amount = unguaranteed = share * self.account
        if self.contract.withdrawal:
            self._start_if_empty()
            drawing = self.drawing()
            used = 1 - (1 - self.assumptions.utilisation) * has_account
            guaranteed = np.where(self.forced, self.forced_payment, used * self.withdrawal_rate * self.bases["withdrawal"].value() / 12)
            amount = np.where(drawing, guaranteed, amount)
            self.bases["withdrawal"].reduce(np.where(drawing, 0, unguaranteed), np.where(drawing, 0, share))
            self.bases["withdrawal"].reset(0, self.forced)
            share = np.where(drawing, np.minimum(ratio(guaranteed, self.account), 1), share)
            share = np.where(self.forced, 1, share)
        taken = np.minimum(amount, self.account)
        self.account = self.account - taken
        for kind, base in self.bases.items():
            if kind != "withdrawal":
                base.reduce(amount, share)
        if self.contract.death:
            self.earnings_premium = self.bases["death"].reduced(self.earnings_premium, amount, share)
            if self.contract.withdrawal and self.assumptions.ends_death_benefit:
                self.death_cover = self.death_cover * np.where(drawing, self.has_account(), 1)
                self.bases["death"].reset(self.bases["death"].value() * self.death_cover, self.death_cover < 1)
        self._deposit(self.assumptions.monthly_deposit(self))
        return self.in_force * (amount - taken)

    def _start_if_empty(self):
        if not self.assumptions.starts_when_empty or self.month < self.contract.earliest_withdrawal or self.in_effect("accumulation"):
            return
        starting = self.is_empty() & (self.month < self.first_withdrawal)
        if starting.any():
            payment = self.contract.withdrawal_rate(self.month) * self.bases["withdrawal"].value() / 12
            self.forced_payment = np.where(starting, payment, self.forced_payment)
            self.first_withdrawal = np.where(starting, self.month, self.first_withdrawal)
            self.forced = self.forced | starting

    def _deposit(self, amount):
        if amount:
            self.account = self.account + amount
            self.earnings_premium = self.earnings_premium + amount
            for base in self.bases.values():
                base.add(amount)

    def _top_up(self):
        if self.month not in self.contract.top_ups:
            return 0
        base = self.bases["accumulation"]
        top_up = np.maximum(base.value() - self.account, 0)
        self.account = self.account + top_up
        base.reset(self.account)
        return self.in_force * top_up

    def _elections(self):
        if not self.in_effect("income") or not self.assumptions.may_elect(self):
            return 0
        income = self.bases["income"].value() * by_age(self.contract.income["annuity_rate"], self.contract.age_in(self.month))
        excess = np.maximum(income * self._annuity_value() - self.account, 0)
        elections = self.in_force * self.assumptions.election_share(self, self._phased(excess))
        self.in_force = self.in_force - elections
        return elections * excess

    def _annuity_value(self):
        terms = self.contract.income["annuity_value"]
        if not isinstance(terms, dict) or "treasury_years" not in terms:
            return by_age(terms, self.contract.age_in(self.month))
        certain = terms.get("certain_years", 0)
        survival = self.assumptions.survival[self.month::12][:121]
        living = ratio(survival, survival[0])
        years = np.arange(len(living))
        discount = (1 + self.study.treasury(terms)[self.month][:, None] / 2) ** (-2.0 * years)
        paid = np.where(years <= certain, 1, living)
        return discount[:, 1:] @ paid[1:] + 11 / 24 * (1 - discount[:, certain] * (1 - living[certain]))
