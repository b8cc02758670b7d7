"""Projects a whole book on one set of assumptions."""
import numpy as np

from .projection import Projection


class Totals:
    """Cash flows and balances, each as [months elapsed, scenario]."""

    def __init__(self, amounts):
        self.cash_flow, self.accounts, self.allowance, self.in_force = amounts
        self.cash_value = self.accounts[0, 0] - self.allowance[0, 0]


class Run:
    """The totals of each policy and of the book."""

    def __init__(self, study, assumptions_for):
        amounts = np.zeros((len(study.contracts), 4, study.months + 1, study.scenarios))
        self.cohort_scenario_months = 0
        for contract, own in zip(study.contracts, amounts):
            state = Projection(study, contract, assumptions_for(study, contract))
            own[1:, 0] = _balances(state)
            while state.month < study.months and not state.is_over():
                flow = state.step()
                own[:, state.month] = flow.sum(axis=0), *_balances(state)
                self.cohort_scenario_months += flow.size
        self.policies = [Totals(own) for own in amounts]
        self.book = Totals(amounts.sum(axis=0))


def _balances(state):
    accounts = (state.in_force * state.account).sum(axis=0)
    return accounts, accounts * state.contract.surrender_charge(state.month + 1), state.in_force.sum(axis=0)
