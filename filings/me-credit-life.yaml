# A fictional company and fictional figures.
rule: me-credit-life
company:
  name: Pinewood Example Assurance Company
  naic_code: "02345"
  address: 1 Example Plaza, Anytown
actuary:
  name: "[Name of signer]"
  designations: "[Designations]"
  title: "[Title]"
  firm: Example Actuarial Services
  address: 2 Example Plaza, Anytown
  phone: 555-0100
effective_date: 2026-07-01
inputs:
  proposed_rate: 0.59
  experience:
    - {year: 2023, earned_premium: 64000, incurred_claims: 52500, joint_earned_premium: 6200, joint_incurred_claims: 5000, life_years: 9600}
    - {year: 2024, earned_premium: 66500, incurred_claims: 60000, joint_earned_premium: 6700, joint_incurred_claims: 7500, life_years: 10000}
    - {year: 2025, earned_premium: 69500, incurred_claims: 57500, joint_earned_premium: 7100, joint_incurred_claims: 6500, life_years: 10400}
