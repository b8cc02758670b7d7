# An invented multi-line carrier with a subsidiary HMO, under the health formula proposed in December 1994.
kind: horbc-formula
name: Example Life and Health
relative_value: 9%
index: 1.0
actuarial_opinion: true
c1: 12,000,000
c3: 3,000,000
adjusted_capital: 70,000,000

coverages:
  - type: medical
    name: Pooled groups
    incurred_claims: 150,000,000
    max_retained_per_life: 500,000
    managed_care:
      fee_schedule: 60,000,000
      withhold: 30,000,000
      prior_year_withholds_paid: 3,000,000
      capitation: 30,000,000
      other: 30,000,000
  - type: medical
    name: School district
    incurred_claims: 20,000,000
    max_retained_per_life: 500,000
    experience_credit:
      type: stabilization_reserve
      amount: 2,500,000
      premium: 24,000,000
      lives_per_policy: 10,000
  - type: medical_stop_loss
    earned_premium: 12,000,000
    attachment_point: 150,000
    max_retained_per_life: 500,000
    reinsurance:
      - type: excess_of_loss
        premium: 2,000,000
        attachment_point: 650,000
        reinsurer_capital: 400,000,000
        reinsurer_control_level: 100,000,000
  - type: service_contract
    premium_equivalents: 250,000,000
  - type: dental
    incurred_claims: 15,000,000
    premium_guarantee_months: 24
  - type: disability_income
    earned_premium: 40,000,000
    lives: 50,000
    max_benefit_period_months: 240
    max_monthly_benefit: 8,000
    non_cancelable: true

claim_reserves:
  amount: 60,000,000
  disabled_lives: 1,200
assessments:
  - name: Small employer pool
    premium_equivalents: 50,000,000
    rates: [0.4%, 1.1%, 0.7%]
guarantee_funds:
  - name: Home state
    health_premium: 280,000,000
    capital_shortfall: 10,000,000
    state_health_premium: 5,000,000,000
    premium_tax_offset: 50%
prior_year_c2:
  medical: 12,000,000
  medical_stop_loss: 1,500,000
  service_contract: 1,200,000
  dental: 1,300,000
  disability_income: 7,500,000

affiliates:
  - name: Example HMO
    ownership: 80%
    actuarial_opinion: true
    c1: 1,000,000
    coverages:
      - type: medical
        incurred_claims: 60,000,000
        max_retained_per_life: 150,000
        rate_approval: with_trend
        managed_care:
          capitation: 30,000,000
          salaries: 18,000,000
          other: 12,000,000
