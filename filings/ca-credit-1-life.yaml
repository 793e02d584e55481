# A fictional company and fictional figures.
rule: ca-credit
company:
  name: Harbor Example Life Insurance Company
  naic_code: "01234"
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
  coverage: life
  class: B
  proposed_rate: 0.43
  experience:
    - {year: 2023, earned_premium: 126400, incurred_claims: 41800, life_years: 3050, claim_count: 14}
    - {year: 2024, earned_premium: 133900, incurred_claims: 36250, life_years: 3210, claim_count: 12}
    - {year: 2025, earned_premium: 139700, incurred_claims: 41950, life_years: 3340, claim_count: 15}
narrative:
  purpose: This filing supports a downward deviation for closed-end single life coverage sold through one creditor.
  intended_users: The California Department of Insurance.
  data: Premium and claims are from the company's administration system as of March 31, 2026, restated to prima facie rates.
