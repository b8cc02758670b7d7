"""Guarantee actuarial present values (GAPV), as docs/vm21.md defines them, for a projection as it stands."""
import numpy as np

from .contract import by_age
from .mortality import HORIZON
from .projection import ratio


def tail_sums(values):
    """Element k is the sum from k on. Summing from the far end keeps the digits of the small late terms."""
    return np.append(np.cumsum(values[::-1])[::-1], 0)


class Annuities:
    """Discounted survival from one date, at one yearly rate."""

    def __init__(self, survival, rate):
        self.survival = survival
        self.discount = (1 + rate) ** (-np.arange(HORIZON) / 12)
        self.endowment = self.discount * survival
        self._from = tail_sums(self.endowment)

    def paid(self, first, last):
        """The value at that date of 1 a year, paid at the ends of months first to last."""
        return np.maximum(self._from[np.minimum(first, HORIZON)] - self._from[np.clip(last + 1, 0, HORIZON)], 0) / 12


class Gapv:
    def __init__(self, study, contract, product_class):
        self.contract = contract
        self.values = Annuities(study.prescribed_table.for_gapv(contract.lives, study.rules), study.standard["ten_year_treasury"])
        self.dying = self.values.discount * np.append(0, -np.diff(self.values.survival))
        self.limit = product_class.get("withdrawal_limit")
        market = contract.income["annuity_value"] if contract.income else None
        self.certain_months = 12 * product_class.get("certain_years", market.get("certain_years", 0) if isinstance(market, dict) else 0)

    def death(self, state):
        base, month = state.bases["death"], state.month
        dying = self.dying[month + 1:]
        tails = tail_sums(dying)
        today = base.value()
        total = today * tails[0]
        if month < base.last_rollup:
            # The base is level until the roll-up passes it, follows the roll-up, and is level again at the cap.
            growth = base.growth(np.minimum(np.arange(1, len(dying) + 1), base.last_rollup - month))
            ceiling = np.maximum(today, min(base.cap, 1e100))
            passes, stops = (np.searchsorted(growth, level - base.rolled if base.simple else ratio(level, base.rolled))
                             for level in (today, ceiling))
            grown_tails = tail_sums(dying * growth)
            grown = grown_tails[passes] - grown_tails[stops]
            rising = base.rolled * (tails[passes] - tails[stops]) + grown if base.simple else base.rolled * grown
            total = today * (tails[0] - tails[passes]) + rising + ceiling * tails[stops]
        return self._now(state, total + state.enhancement() * tails[0])

    def accumulation(self, state):
        date = next((date for date in self.contract.top_ups if date >= state.month), None)
        if date is None:
            return 0
        return self._now(state, self.values.endowment[date] * state.bases["accumulation"].carried(state.month, date))

    def annuity(self, state):
        date = next((date for date in self.contract.election_dates if date >= state.month), None)
        if date is None:
            return 0
        certain = self.values.endowment[date] * self.values.discount[1:self.certain_months + 1].sum() / 12
        income = state.bases["income"].carried(state.month, date) * by_age(self.contract.income["annuity_rate"], self.contract.age_in(date))
        return self._now(state, income * (certain + self.values.paid(date + self.certain_months + 1, HORIZON)))

    def hybrid_withdrawal(self, state):
        return self._now(state, self.limit * state.bases["income"].value() * self.values.paid(state.month + 1, HORIZON))

    def withdrawal(self, state):
        contract, base, month = self.contract, state.bases["withdrawal"], state.month
        end = HORIZON if contract.outlives_maturity else contract.maturity
        started = state.withdrawal_rate * base.value() * self.values.paid(month + 1, np.minimum(state.last_withdrawal(), end))
        first = max(month + 1, contract.earliest_withdrawal)
        payments = self.values.paid(first, min(first + contract.term_left - 1, end))
        waiting = contract.withdrawal_rate(first) * base.carried(month, first - 1) * payments
        return self._now(state, np.where(state.first_withdrawal <= month, started, waiting))

    def _now(self, state, value_at_valuation):
        endowment = self.values.endowment[state.month]
        return value_at_valuation / endowment if endowment else 0
