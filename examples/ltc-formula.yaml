# From the DI/LTC model's required surplus to the formula alternatives weighed in 2003.
kind: ltc-formula
title: Formula alternatives from the 2003 results
small_block_surplus: 35.6% # of premium, from kind di-ltc
large_block_surplus: 4.9%
loss_ratio: 43% # turns a factor on premium into one on claims
claim_reserve_factor: 5%
claim_reserve_ratio: 76% # claim reserves over premium
premium_break: 75,000,000
claims_break: 30,000,000
# The report's large factors are on the whole amount, so a block just over a break needs less than one just under it.
# These two turn them into tiers that charge such a block the same; a much smaller one would need a negative tier.
typical_large_premium: 3,000,000,000
typical_large_claims: 1,290,000,000
claims_share: 50% # of the split alternative
new_formula_weight: 50% # of the split, when blended with the formula in force in 2003
small_factor_cap: 2 # in the capped alternative, a small factor is at most this many times the large one
blocks:
  - {name: Regional, earned_premium: 40000000, incurred_claims: 17000000, claim_reserves: 30000000}
  - {name: National, earned_premium: 400000000, incurred_claims: 170000000, claim_reserves: 300000000}
