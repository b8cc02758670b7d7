# Medical cells on the 1994 report's distributions, each beside a base cell.
kind: horbc-cell
scenarios: 200000
seed: 1994
ruin_probability: 5%
surplus_targets: [8%, 12%]
until_ruins: 30
cell: # shared by all
  target_loss_ratio: 85%
  profit_target: 2%
  phase_in: [0.3, 0.8, 1.0]
  leveraging_factor: solve
  historical: BCA-2
  portfolio: M&R1-25K
base_cell: Medical
cells:
  - name: Medical
  - name: Small block
    portfolio: M&R1-5K
  - name: Slow repricing
    phase_in: [0.1, 0.4, 0.8, 1.0]
  - name: Appendix D options
    profit_response: capped
    regulatory_help: true
    interest_on_surplus: 5%
