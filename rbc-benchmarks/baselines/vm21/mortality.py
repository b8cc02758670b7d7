"""Death rates and survival: docs/mortality.md, and "Mortality and expenses" in docs/vm21.md."""
import numpy as np

HORIZON = 12 * 250  # longer than any life plus any projection, so that no index runs off a curve
SEXES = {"M": "male", "F": "female"}


def monthly(yearly_rate):
    return 1 - (1 - yearly_rate) ** (1 / 12)


class Table:
    """Death rates and yearly improvement, by sex and age from 0."""

    def __init__(self, rates, improvement):
        self.last_age = len(rates) - 1
        self.q = {sex: np.array([float(row[sex]) for row in rates]) for sex in SEXES.values()}
        self.kept = {sex: np.array([1 - float(row[sex]) for row in improvement]) for sex in SEXES.values()}

    def company(self, lives, multiplier, improvement_years):
        def rates(sex, ages, years):
            return np.minimum(multiplier * self.q[sex][ages] * self.kept[sex][ages] ** (improvement_years + years), 1)
        return self._survival(lives, rates)

    def prescribed(self, lives, rules, column, first_year):
        def rates(sex, ages, years):
            factors = rules["mortality_factors"].at(ages, f"{column}_{sex}")
            return np.minimum(self.q[sex][ages] * factors, 1) * self.kept[sex][ages] ** (first_year + years - 2012)
        return self._survival(lives, rates)

    def for_gapv(self, lives, rules):
        years = rules["gapv_mortality_year"] - 2012
        return self._survival(lives, lambda sex, ages, _: np.minimum(self.q[sex][ages] * self.kept[sex][ages] ** years, 1))

    def _survival(self, lives, rates):
        """The chance that a life is left, by months elapsed."""
        either = np.zeros(HORIZON)
        for sex, age in lives:
            ages = np.arange(age, self.last_age + 1)
            staying = np.repeat(1 - monthly(rates(SEXES[sex], ages, ages - age)), 12)
            alive = np.zeros(HORIZON)
            alive[0] = 1
            alive[1:len(staying)] = np.cumprod(staying[:-1])  # the table's last month takes all who are left
            either += alive - either * alive
        return either
