"""Reads a study and the files that it names."""
import csv
import json
import math
from pathlib import Path

import numpy as np

from . import tables
from .contract import Contract
from .mortality import Table


def read_rows(path):
    """A CSV file's rows, without their blank cells."""
    with open(path, newline="") as file:
        return [{name: cell for name, cell in row.items() if cell} for row in csv.DictReader(file)]


class Study:
    def __init__(self, path):
        self.folder = Path(path).parent
        self.keys = keys = json.loads(Path(path).read_text())
        self.standard = keys["standard_projection"]
        self.rules = tables.prescribed(self.folder, self.standard.get("tables", {}))
        self.valuation_year, month = (int(part) for part in keys["valuation_date"].split("-")[:2])
        self.first_year = self.valuation_year + (month > 6)
        self.company_table = self._table(keys["mortality"])
        self.prescribed_table = self._table(self.standard["mortality"])
        self.contracts = [Contract(row, keys["products"][row["product"]]) for row in read_rows(self.folder / keys["policies"])]

        self.wealth = {name: np.cumprod(self._paths(fund["file"]), axis=0) for name, fund in keys["funds"].items()}
        self.yields = {float(term): self._paths(file) for term, file in keys["treasury_yields"]["files"].items()}
        self.scenarios = next(iter(self.wealth.values())).shape[1]
        self.months = self._run_off() if keys["months"] == "run_off" else keys["months"]
        self.earned = self._earned(keys["interest_rate"])

    def growth(self, contract):
        """The account's factors, as [month - 1, scenario]. Funds are never rebalanced, so the starting mix settles them."""
        mix = contract.funds if contract.account > 0 else dict.fromkeys(contract.funds, 1.0)
        wealth = sum(amount * self.wealth[fund] for fund, amount in mix.items())
        return wealth[1:] / wealth[:-1]

    def treasury(self, terms):
        """The yield plus its spread, as [months elapsed, scenario]."""
        return self.yields[terms["treasury_years"]] + terms.get("spread", 0)

    def _paths(self, file):
        return np.loadtxt(self.folder / file, delimiter=",", ndmin=2).T.copy()

    def _table(self, keys):
        return Table(read_rows(self.folder / keys["file"]), read_rows(self.folder / keys["improvement"]))

    def _run_off(self):
        last_age = max(self.company_table.last_age, self.prescribed_table.last_age)
        ends = [12 * (last_age + 1 - each.younger_age) if each.outlives_maturity else each.maturity for each in self.contracts]
        ends += [put["term_months"] for put in self.keys.get("hedge", {}).get("puts", [])]
        return 12 * math.ceil(max(ends) / 12)

    def _earned(self, rate):
        """Monthly earned rates, as [month - 1, scenario]."""
        if not isinstance(rate, dict):
            return np.broadcast_to((1 + np.asarray(rate)) ** (1 / 12) - 1, (self.months, self.scenarios))
        if "fund" in rate:
            wealth = self.wealth[rate["fund"]][:self.months + 1]
            return wealth[1:] / wealth[:-1] - 1
        return (1 + self.treasury(rate)[:self.months] / 2) ** (1 / 6) - 1
