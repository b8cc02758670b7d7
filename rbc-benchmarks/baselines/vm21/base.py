"""A benefit's base: how it grows, and how withdrawals reduce it."""
import numpy as np

from .contract import NEVER, has_growth


class Base:
    def __init__(self, contract, kind, shape):
        terms = contract.benefits[kind]
        self.contract = contract
        self.rolled, self.ratchet = (np.full(shape, part) for part in contract.starting_base(kind))
        self.fee = terms.get("fee", 0)
        self.ratchets = terms["type"] in ("ratchet", "greater_of")
        self.pro_rata = terms.get("reduction", "pro_rata") == "pro_rata"
        self.simple = terms.get("compounding") == "simple"
        self.rate = terms.get("rate", 0)
        self.cap = terms["cap"] * contract.premium if "cap" in terms else np.inf
        self.last_unfrozen = contract.first_month_at(terms.get("freeze_age", NEVER)) - 1
        ends = NEVER if kind == "withdrawal" and contract.outlives_maturity else contract.maturity
        last_rollup = min(self.last_unfrozen, 12 * terms.get("rollup_years", NEVER) - contract.duration, ends)
        self.last_rollup = last_rollup if has_growth(terms) else 0

    def value(self):
        return np.maximum(self.rolled, self.ratchet)

    def growth(self, months):
        """What so many months of roll-up add, if simple, or multiply by, if compound."""
        return self.rate * self.contract.premium * months / 12 if self.simple else (1 + self.rate) ** (months / 12)

    def grow(self, month, account, rolling=True):
        if month <= self.last_rollup:
            self.rolled = np.where(rolling, self._rolled_for(1), self.rolled)
        if self.ratchets and month <= self.last_unfrozen and self.contract.is_anniversary(month):
            self.ratchet = np.maximum(self.ratchet, account)

    def carried(self, month, to_month):
        """The base at the end of a later month, by the roll-up alone."""
        return np.maximum(self._rolled_for(max(min(to_month, self.last_rollup) - month, 0)), self.ratchet)

    def reduced(self, figure, amount, share):
        return figure * (1 - share) if self.pro_rata else np.maximum(figure - amount, 0)

    def reduce(self, amount, share):
        self.rolled = self.reduced(self.rolled, amount, share)
        if self.ratchets:
            self.ratchet = self.reduced(self.ratchet, amount, share)

    def add(self, amount):
        self.rolled = self.rolled + amount
        if self.ratchets:
            self.ratchet = self.ratchet + amount

    def reset(self, amount, where=True):
        self.rolled = np.where(where, amount, self.rolled)
        if self.ratchets:
            self.ratchet = np.where(where, amount, self.ratchet)

    def _rolled_for(self, months):
        grown = self.rolled + self.growth(months) if self.simple else self.rolled * self.growth(months)
        return np.maximum(self.rolled, np.minimum(grown, self.cap))
