# C-2 and C-4 under the health formula that the American Academy of Actuaries proposed in December 1994.
# It is not today's filing instructions. Amounts are dollars for one year, before reinsurance.
# docs/horbc-formula.md lists every key.
kind: horbc-formula
name: Example Health Plan
relative_value: 9%        # RV, which the report leaves to regulators
index: 1.0                # medical CPI on July 1 of the year, over that on July 1, 1994
actuarial_opinion: true   # without one, C-2 is 20% higher

# Business on different terms goes in separate entries of the same type. The types are medical,
# medical_stop_loss, other_stop_loss, aggregate_stop_loss, service_contract, dental, medicare_supplement,
# disability_income, long_term_care, accidental_death, accident_only, credit_disability, specified_disease,
# hospital_indemnity, other_health and assumed_reinsurance.
coverages:
  - type: medical
    incurred_claims: 80,000,000
    max_retained_per_life: 250,000
    rate_approval: none            # or with_trend, without_trend
    premium_guarantee_months: 12   # as first given, not what is left
    managed_care:                  # all payments to providers, each dollar once; they add up to the claims
      fee_schedule: 40,000,000
      capitation: 20,000,000
      other: 20,000,000
  - type: dental
    incurred_claims: 6,000,000
    reinsurance:
      - type: quota_share          # or excess_of_loss, extended_elimination, approved
        share: 25%
        reinsurer_capital: 90,000,000
        reinsurer_control_level: 20,000,000

# Last year's C-2 for every category, for the growth charge in C-4.
prior_year_c2:
  medical: 5,000,000
  dental: 350,000

# With the life formula's other risks and the company's capital, the result goes on to the action level.
# c1: 2,000,000
# adjusted_capital: 12,000,000

# Any factor of the report can be replaced.
# factors:
#   capitation_credit: 60%
