"""The prescribed tables of 2026, read from the files that rbc ships."""
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).resolve().parents[3] / "rbc-c3/src/main/resources/dev/rbc/c3/standard"
TIE = 1e-9


def exceeds(amount, other):
    return amount > other * (1 + TIE)


class Steps:
    """A row serves from its key up to the next row's, and the first also below its key."""

    def __init__(self, name):
        self.rows = np.genfromtxt(FOLDER / f"vm21-2026-{name}.csv", delimiter=",", names=True)
        self.edges = self.rows[self.rows.dtype.names[0]][1:].copy()

    def at(self, key, column="rate"):
        return self.rows[column][np.searchsorted(self.edges, key + TIE, side="right")]


MORTALITY_FACTORS = Steps("mortality_factors")
FULL_SURRENDER = Steps("full_surrender")
ANNUITIZATION = Steps("annuitization")
WITHDRAWAL_403B = Steps("withdrawal_403b")
SURRENDER_403B = Steps("surrender_403b")
DEPOSIT_403B = Steps("deposit_403b")
