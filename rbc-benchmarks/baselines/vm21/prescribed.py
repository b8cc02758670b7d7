"""The prescribed assumptions for one policy: "The prescribed run" in docs/vm21.md."""
import numpy as np

from .cohorts import cohorts
from .contract import LIVING, NEVER, has_growth
from .gapv import Gapv
from .mortality import monthly
from .projection import ratio
from .tables import exceeds


class Prescribed:
    starts_when_empty = True
    lapses_after_term = False
    ends_death_benefit = False

    def __init__(self, study, contract):
        self.contract, self.rules = contract, study.rules
        self.product_class = keys = study.standard.get("products", {}).get(contract.row["product"], {})
        self.hybrid = keys.get("living_benefit") == "hybrid_income"
        self.simple_403b = keys.get("contract") == "simple_403b"
        self.automatic = keys.get("automatic_withdrawals", False)
        principal = keys.get("living_benefit", "").split("_")[-1]
        self.precedence = sorted((kind for kind in LIVING if kind in contract.benefits), key=lambda kind: kind != principal)
        self.gapv = Gapv(study, contract, keys)
        self.survival = study.prescribed_table.prescribed(contract.lives, self.rules, self._mortality_column(), study.first_year)
        self.years_of_inflation = study.valuation_year - self.rules["expense_base_year"]
        self.deposits = float(contract.row.get("last_year_deposits", 0))
        self.surrender = None
        self._split(study)

    def monthly_lapse(self, state):
        if state.month == 1 or self.contract.is_anniversary(state.month - 1):
            self.surrender = monthly(self._surrender_rate(state))
        return self.surrender

    def monthly_withdrawal_share(self, state):
        contract, rules, leading = self.contract, self.rules, self._leading(state)
        if contract.death:
            unled = rules["withdrawal_death_growing" if has_growth(contract.death) else "withdrawal_death"]
        else:
            unled = rules["withdrawal_no_guarantee"]
        if self.simple_403b:
            unled = rules["withdrawal_403b"].at(contract.age_in(state.month))
        shares = {"withdrawal": 0, "accumulation": self._share(state, rules["withdrawal_accumulation"])}
        if self.hybrid and state.in_effect("income"):
            amount = self.hybrid_utilisation * self.product_class["withdrawal_limit"] * state.bases["income"].value() / 12
            shares["income"] = np.minimum(ratio(amount, state.account), 1) * (self.hybrid_starts <= state.month)
        elif contract.income:
            shares["income"] = self._share(state, rules["withdrawal_income_growing" if has_growth(contract.income) else "withdrawal_income"])
        return _choose(leading, shares, self._share(state, unled))

    def monthly_deposit(self, state):
        if not self.simple_403b:
            return 0
        if state.month % 12 == 1:
            self.deposits *= self.rules["deposit_403b"].at(self.contract.age_in(state.month))
        return self.deposits / 12

    def may_elect(self, state):
        return self.contract.may_elect(state.month) or state.is_empty().any()

    def election_share(self, state, has_excess):
        share = self._annuitisation(state) if self.contract.may_elect(state.month) else 0
        return np.where(state.is_empty(), np.where(self._leading(state).get("withdrawal", False), 0, 1), share)

    def yearly_expense(self, state):
        inflation = (1 + self.rules["expense_inflation"]) ** (self.years_of_inflation + (state.month - 1) // 12)
        if not self.product_class.get("administered", True):
            return self.rules["expense_not_administered"] * inflation
        return self.rules["expense_administered"] * inflation + self.rules["expense_rate"] * state.account

    def _mortality_column(self):
        contract = self.contract
        living = (contract.withdrawal and contract.term_left > 0) or any(contract.last_month.get(kind, 0) >= 1 for kind in LIVING)
        if living:
            return "glb"
        return "rollup_gmdb" if contract.death and has_growth(contract.death) else "other"

    def _split(self, study):
        contract = self.contract
        principal = self.precedence[0] if self.precedence else None
        drawing = contract.months_withdrawn > 0
        chooses = principal == "withdrawal" or self.hybrid and contract.last_month["income"] >= 1
        if drawing or contract.account == 0:
            shares = {contract.age: 1.0}
        else:
            shares = cohorts(study, contract, principal) if chooses else {NEVER: 1.0}
        self.weights = np.array(list(shares.values()))
        starts = np.array([contract.first_month_at(age) for age in shares])
        self.hybrid_starts = starts[:, None]
        self.hybrid_utilisation = 1 if drawing and self.automatic else self.rules["utilisation_lifetime"]
        if contract.withdrawal:
            starts_itself = principal == "withdrawal" or contract.account == 0 and not chooses
            chosen = np.maximum(starts, contract.earliest_withdrawal) if starts_itself else np.full_like(starts, NEVER)
            self.withdrawal_starts = starts if drawing else chosen
            self.utilisation = self.rules["utilisation_term" if "term_years" in contract.withdrawal else "utilisation_lifetime"]
            if drawing and self.automatic:
                self.utilisation = contract.withdrawal.get("utilisation", 1)

    def _leading(self, state):
        """Where each living benefit leads."""
        leading, free = {}, np.True_
        for kind in self.precedence:
            leading[kind] = free & state.in_effect(kind)
            free = free & ~leading[kind]
        return leading

    def _share(self, state, yearly):
        if self.automatic:
            return monthly(self.contract.product.get("partial_withdrawal_rate", 0))
        if self.contract.surrender_charge(state.month) > 0:
            yearly = min(yearly, self.product_class.get("free_withdrawal", 1))
        return monthly(yearly)

    def _surrender_rate(self, state):
        contract, rules, year = self.contract, self.rules, self.contract.policy_year(state.month)
        charged_years = len(np.trim_zeros(contract.product.get("surrender_charges", []), "b"))
        if year < (charged_years or 3):
            column = "in_charge_period"
        else:
            column = "first_year_after" if year == charged_years else "later_years"
        if self.product_class.get("contract") == "index_linked":
            return rules[f"surrender_index_linked_{column}"]

        def rate_for(kind):
            return rules["full_surrender"].at(ratio(self._guarantee(state, kind), state.account), column)

        leading = self._leading(state)
        rates = {kind: rate_for(kind) for kind in leading}
        rate = _choose(leading, rates, rules["full_surrender"].at(0, column))
        if state.in_effect("death"):
            rate = np.minimum(rate, rate_for("death"))
        rate = rate * np.where(self._withdraws_this_policy_year(state), rules["surrender_while_withdrawing"], 1)
        if self.simple_403b:
            rate = np.minimum(rate, rules["surrender_403b"].at(contract.age_in(state.month), column if charged_years else "later_years"))
        if contract.accumulation and not contract.accumulation.get("renews") and year == contract.accumulation["term_years"]:
            rate = _choose(leading, dict.fromkeys(leading, rate), rules["surrender_after_accumulation"])
        return rate

    def _guarantee(self, state, kind):
        """The numerator of a benefit's in-the-moneyness."""
        if kind == "income":
            return np.maximum(self.gapv.annuity(state), self.gapv.hybrid_withdrawal(state) if self.hybrid else 0)
        return (1 if kind == "withdrawal" else self.rules[f"itm_{kind}"]) * getattr(self.gapv, kind)(state)

    def _withdraws_this_policy_year(self, state):
        contract = self.contract
        year_end = 12 * (contract.policy_year(state.month) + 1) - contract.duration
        due = False
        if contract.withdrawal:
            due = (state.first_withdrawal <= year_end) & state.in_effect("withdrawal")
        if self.hybrid and state.in_effect("income"):
            due = due | (self.hybrid_starts <= min(year_end, contract.last_month["income"]))
        return due

    def _annuitisation(self, state):
        contract, rules, annuity = self.contract, self.rules, self.gapv.annuity(state)

        def share_in(column):
            return rules["annuitization"].at(ratio(annuity, state.account), column)

        if not self.hybrid:
            share = share_in("traditional_later" if contract.may_elect(state.month - 12) else "traditional_first_year")
        elif contract.last_month["income"] - state.month < 36:
            share = share_in("hybrid_b")
        else:
            low = np.where(exceeds(annuity, state.account), rules["annuitization_hybrid_low"], 0)
            share = np.where(exceeds(self.gapv.hybrid_withdrawal(state), annuity), low, share_in("hybrid_a"))
        outweighed = False
        for kind in state.bases.keys() - {"income"}:
            outweighed = outweighed | (state.in_effect(kind) & exceeds(getattr(self.gapv, kind)(state), annuity))
        reduced = np.minimum(share * rules["annuitization_outweighed_factor"], rules["annuitization_outweighed_cap"])
        return np.where(outweighed, reduced, share)


def _choose(leading, figures, otherwise):
    """The leading benefit's figure."""
    for kind, leads in leading.items():
        otherwise = np.where(leads, figures[kind], otherwise)
    return otherwise
