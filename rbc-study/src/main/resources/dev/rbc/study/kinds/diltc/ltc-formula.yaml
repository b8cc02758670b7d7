# From the DI/LTC model's required surplus to the formula alternatives weighed in 2003.
kind: ltc-formula
small_block_surplus: 35.6% # of premium, from kind di-ltc
large_block_surplus: 4.9%
loss_ratio: 43% # turns a factor on premium into one on claims
claim_reserve_factor: 5%
claim_reserve_ratio: 76% # claim reserves over premium
premium_break: 75,000,000
claims_break: 30,000,000
# typical_large_premium: 3,000,000,000 # converts the large factor to one on the excess over the break
claims_share: 50% # of the split alternative
new_formula_weight: 50% # of the split, when blended with the formula in force in 2003
blocks:
  - {name: Regional, earned_premium: 40000000, incurred_claims: 17000000, claim_reserves: 30000000}
  - {name: National, earned_premium: 400000000, incurred_claims: 170000000, claim_reserves: 300000000}
