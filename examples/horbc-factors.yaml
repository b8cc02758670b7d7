# From made-up claims and experience to a carrier's C-2 on factors fitted to them.
kind: horbc-factors
scenarios: 100000
seed: 1994
cell: # shared by both
  phase_in: [0.3, 0.8, 1.0]
  leveraging_factor: solve
  historical:
    experience: data/medical-experience.csv
    claims: data/medical-claims.csv
cells:
  - name: Medical
    category: medical
    lives: [5000, 10000, 25000, 50000]
    target_loss_ratio: 85%
    profit_target: 2%
    portfolio: {claims: data/medical-claims.csv, retention: 250000}
  - name: Stop loss
    category: medical_stop_loss
    lives: [25000, 50000, 100000, 200000]
    target_loss_ratio: 70%
    profit_target: 6%
    portfolio: {claims: data/medical-claims.csv, attachment_point: 100000, retention: 600000}
    stop_loss_factor: from_claims
formula:
  name: Example Health Plan
  actuarial_opinion: true
  coverages:
    - {type: medical, incurred_claims: 80000000, max_retained_per_life: 250000}
    - {type: medical_stop_loss, earned_premium: 30000000, attachment_point: 100000, max_retained_per_life: 500000}
    - {type: dental, incurred_claims: 6000000} # no cell is mapped to it, so it keeps the 1994 factors
