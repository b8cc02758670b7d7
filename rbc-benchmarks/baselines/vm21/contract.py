"""A policy with its product's terms, and its calendar: docs/annuity-products.md."""
import numpy as np

NEVER = 10**6  # a month or an age that is never reached
LIVING = ("withdrawal", "income", "accumulation")
BASE_COLUMNS = {"death": "death_benefit", "accumulation": "accumulation", "income": "income", "withdrawal": "withdrawal"}


def rolls_up(benefit):
    return benefit["type"] in ("rollup", "greater_of")


def has_growth(benefit):
    return rolls_up(benefit) and benefit["rate"] > 0


def by_age(figures, age):
    """One figure, or a straight line between figures by age."""
    if not isinstance(figures, dict):
        return figures
    return np.interp(age, *zip(*sorted((int(key), value) for key, value in figures.items())))


class Contract:
    def __init__(self, row, product):
        self.row, self.product = row, product
        self.age, self.duration = int(row["age"]), int(row["duration_months"])
        self.lives = [(row["sex"], self.age)]
        if "second_age" in row:
            self.lives.append((row["second_sex"], int(row["second_age"])))
        self.younger_age = min(age for _, age in self.lives)
        self.count, self.premium = float(row.get("count", 1)), float(row["premium"])
        self.months_withdrawn = int(row.get("months_withdrawn", 0))
        self.funds = {name.removeprefix("account_value_"): float(row[name]) for name in row if name.startswith("account_value_")}
        self.account = sum(self.funds.values())
        self.charges = float(row.get("charges", product.get("charges", 0)))
        own_maturity = "policy_term_months" in row
        self.maturity = int(row["policy_term_months"]) - self.duration if own_maturity else 12 * (product["maturity_age"] - self.age)

        self.benefits = {kind: dict(product[f"{kind}_benefit"]) for kind in BASE_COLUMNS if f"{kind}_benefit" in product}
        self._take_own_terms()
        self.death, self.accumulation, self.income, self.withdrawal = (self.benefits.get(kind) for kind in BASE_COLUMNS)
        self.outlives_maturity = bool(self.withdrawal and self.withdrawal.get("outlives_maturity"))
        self.top_ups = self._top_ups() if self.accumulation else range(0)
        self.last_month = {"death": self.maturity, "accumulation": self._last_accumulation_month()}
        if self.income:
            self.last_month["income"] = min(self.first_month_at(self.income.get("last_election_age", NEVER) + 1) - 1, self.maturity)
            self.election_dates = [month for month in range(1, self.last_month["income"] + 1) if self.may_elect(month)]
        if self.withdrawal:
            self._read_withdrawal_terms()
        in_effect = [kind for kind in self.benefits if (self.term_left if kind == "withdrawal" else self.last_month[kind]) > 0]
        self.empty_below = 1e-6 * max([self.account, *(max(self.starting_base(kind)) for kind in in_effect)])

    def age_in(self, month):
        return self.age + (month - 1) // 12

    def first_month_at(self, age):
        return 12 * (age - self.age) + 1

    def policy_year(self, month):
        return (self.duration + month - 1) // 12

    def is_anniversary(self, month):
        return (self.duration + month) % 12 == 0

    def surrender_charge(self, month):
        charges, year = self.product.get("surrender_charges", []), self.policy_year(month)
        return charges[year] if year < len(charges) else 0

    def may_elect(self, month):
        """Whether the month is an anniversary after the waiting years and the first election age, even a past one."""
        return (self.is_anniversary(month) and self.duration + month >= 12 * max(self.income.get("waiting_years", 0), 1)
                and self.age_in(month) >= self.income.get("first_election_age", 0))

    def starting_base(self, kind):
        """The base's two parts: that which rolls up or stands still, and that which ratchets."""
        column = BASE_COLUMNS[kind]
        base = float(self.row[f"{column}_base"])
        if self.benefits[kind]["type"] == "greater_of":
            return base, float(self.row.get(f"{column}_ratchet_base", base))
        return (0.0, base) if self.benefits[kind]["type"] == "ratchet" else (base, 0.0)

    def withdrawal_rate(self, month):
        """The rate for a first withdrawal in a month, which may be past; 0 before the first step."""
        steps = np.searchsorted(self._step_ages, self.younger_age + (month - 1) // 12, side="right")
        return self._step_rates[steps]

    def locked_rate(self):
        """The rate of a policy that is already drawing."""
        age = int(self.row.get("withdrawal_start_age", self.age - self.months_withdrawn // 12))
        return self.withdrawal_rate(self.first_month_at(age))

    def _read_withdrawal_terms(self):
        terms = self.withdrawal
        steps = {0: terms["withdrawal_rate"]} if "withdrawal_rate" in terms else terms["withdrawal_rates_from_age"]
        ages, rates = zip(*sorted((int(age), rate) for age, rate in steps.items()))
        self._step_ages, self._step_rates = np.array(ages), np.array([0, *rates])
        self.earliest_withdrawal = max(12 * (ages[0] - self.younger_age) + 1, 1)
        self.term_left = 12 * terms["term_years"] - self.months_withdrawn if "term_years" in terms else NEVER

    def _top_ups(self):
        term = 12 * self.accumulation["term_years"]
        if self.accumulation.get("renews"):
            return range(term - self.duration % term, self.maturity + 1, term)
        month = term - self.duration
        return range(month, month + 1) if 1 <= month <= self.maturity else range(0)

    def _last_accumulation_month(self):
        if not self.accumulation:
            return 0
        if self.accumulation.get("renews"):
            return self.maturity
        return min(12 * self.accumulation["term_years"] - self.duration, self.maturity)

    def _take_own_terms(self):
        def replace(column, key, parse, kinds):
            if column in self.row:
                self.benefits[next(kind for kind in kinds if kind in self.benefits)][key] = parse(self.row[column])

        replace("withdrawal_rate", "withdrawal_rate", float, ["withdrawal"])
        replace("term_years", "term_years", int, ["accumulation", "withdrawal"])
        replace("fee", "fee", float, [*LIVING, "death"])
        replace("rollup_rate", "rate", float, [kind for kind in (*LIVING, "death") if kind in self.benefits and rolls_up(self.benefits[kind])])
