# Planted mistake: line 2 copies last year's line 3, which loses last year's new issues.
# It shows with --prior filings/medsupp-refund-1-refund-due.yaml.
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
  plan: G
  calendar_year: 2026
  current_premium: 1640000
  current_claims: 1150000
  new_issue_premium: 110000
  new_issue_claims: 45000
  past_premium: 5280000
  past_claims: 2160000
  refunds_last_year: 115738.53
  refunds_previous: 15000
  life_years: 3190
  premium_in_force: 1700000
  issues:
    - {year: 2020, issue_premium: 100000}
    - {year: 2021, issue_premium: 150000}
    - {year: 2022, issue_premium: 250000}
    - {year: 2023, issue_premium: 300000}
    - {year: 2024, issue_premium: 200000}
    - {year: 2025, issue_premium: 120000}
filed: {refund: 0}
