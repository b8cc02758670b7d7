"""The prescribed tables and figures: "Replacing the tables" in docs/vm21.md. The tables of 2026 are the files that rbc ships."""
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).resolve().parents[3] / "rbc-c3/src/main/resources/dev/rbc/c3/standard"
TIE = 1e-9
TABLES = ("mortality_factors", "full_surrender", "annuitization", "withdrawal_403b", "surrender_403b", "deposit_403b")
FIGURES = {
    "expense_administered": 100, "expense_not_administered": 35, "expense_base_year": 2015, "expense_inflation": 0.025, "expense_rate": 0.0007,
    "gapv_mortality_year": 2017,
    "withdrawal_no_guarantee": 0.035, "withdrawal_death": 0.035, "withdrawal_death_growing": 0.02,
    "withdrawal_accumulation": 0.02, "withdrawal_income": 0.02, "withdrawal_income_growing": 0.015,
    "utilisation_lifetime": 0.9, "utilisation_term": 0.7,
    "cohort_discount_rate": 0.03, "cohort_young_age": 60, "cohort_young_factor": 0.5, "cohort_growth_end": 0.35, "cohort_rmd": 0.5,
    "cohort_withdrawal_qualified": 0.95, "cohort_withdrawal_non_qualified": 0.8,
    "cohort_hybrid_qualified": 0.85, "cohort_hybrid_non_qualified": 0.6,
    "itm_death": 0.75, "itm_accumulation": 1.5, "surrender_while_withdrawing": 0.6, "surrender_after_accumulation": 0.5,
    "surrender_index_linked_in_charge_period": 0.03, "surrender_index_linked_first_year_after": 0.6, "surrender_index_linked_later_years": 0.15,
    "annuitization_hybrid_low": 0.0025, "annuitization_outweighed_factor": 0.5, "annuitization_outweighed_cap": 0.125,
}


def exceeds(amount, other):
    return amount > other * (1 + TIE)


def built_in(table):
    return FOLDER / f"vm21-2026-{table}.csv"


def prescribed(folder, replacements):
    """Every table and figure by name."""
    tables = {name: Steps(folder / replacements[name] if name in replacements else built_in(name)) for name in TABLES}
    return FIGURES | replacements | tables


class Steps:
    """A row serves from its key up to the next row's, and the first also below its key."""

    def __init__(self, path):
        self.rows = np.genfromtxt(path, delimiter=",", names=True)
        self.edges = self.rows[self.rows.dtype.names[0]][1:].copy()

    def at(self, key, column="rate"):
        return self.rows[column][np.searchsorted(self.edges, key + TIE, side="right")]
