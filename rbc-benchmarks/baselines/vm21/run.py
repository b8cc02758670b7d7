"""Projects a whole book on one set of assumptions."""
import numpy as np

from .projection import Projection


class Run:
    """The book's totals, each as [months elapsed, scenario]."""

    def __init__(self, study, assumptions_for):
        self.cash_flow, self.accounts, self.allowance, self.in_force = np.zeros((4, study.months + 1, study.scenarios))
        self.cohort_scenario_months = 0
        for contract in study.contracts:
            state = Projection(study, contract, assumptions_for(study, contract))
            self._add_balances(state)
            while state.month < study.months and not state.is_over():
                flow = state.step()
                self.cash_flow[state.month] += flow.sum(axis=0)
                self._add_balances(state)
                self.cohort_scenario_months += flow.size

    def _add_balances(self, state):
        accounts = (state.in_force * state.account).sum(axis=0)
        self.accounts[state.month] += accounts
        self.allowance[state.month] += accounts * state.contract.surrender_charge(state.month + 1)
        self.in_force[state.month] += state.in_force.sum(axis=0)
