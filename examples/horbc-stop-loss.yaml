# The whole chain on made-up data: claims and experience to the surplus target of a stop-loss cell.
kind: horbc-cell
scenarios: 200000
seed: 1994
surplus_targets: [8%, 12%, 16%]
cell:
  target_loss_ratio: 70%
  profit_target: 6%
  phase_in: [0.3, 0.8, 1.0]
  portfolio:
    lives: 50000
    claims: data/medical-claims.csv
    attachment_point: 100000
  historical: # experience on whole medical claims
    experience: data/medical-experience.csv
    claims: data/medical-claims.csv
  leveraging_factor: solve
  stop_loss_factor: from_claims # the attachment point magnifies each trend miss
