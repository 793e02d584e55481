# Planted mistake: the ratios were rounded to three places before line 13.
# A fictional company and fictional figures.
rule: medsupp-refund
company:
  name: Sunrise Example Senior Health Company
  naic_code: "03456"
  address: 1 Example Plaza, Anytown
actuary:
  name: "[Name of signer]"
  designations: "[Designations]"
  title: "[Title]"
  firm: Example Actuarial Services
  address: 2 Example Plaza, Anytown
  phone: 555-0100
inputs:
  state: MD
  type: individual
  plan: F
  calendar_year: 2025
  current_premium: 1500000
  current_claims: 700000
  new_issue_premium: 120000
  new_issue_claims: 40000
  past_premium: 3900000
  past_claims: 1500000
  refunds_last_year: 10000
  refunds_previous: 5000
  life_years: 2499
  premium_in_force: 1600000
  issues:
    - {year: 2020, issue_premium: 100000}
    - {year: 2021, issue_premium: 150000}
    - {year: 2022, issue_premium: 250000}
    - {year: 2023, issue_premium: 300000}
    - {year: 2024, issue_premium: 200000}
narrative: {distribution: By premium credit.}
filed: {benchmark_ratio: 0.522, experienced_ratio: 0.410, adjusted_ratio: 0.510, refund: 121034.48}
