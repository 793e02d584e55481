# A fictional company and fictional figures.
rule: md-credit
company:
  name: Cardinal Example Credit Life Company
  naic_code: "05678"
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
  prima_facie_rate: 0.66
  premium_mode: monthly_balance
  experience:
    - {year: 2024, earned_premium: 118000, incurred_claims: 79060}
    - {year: 2025, earned_premium: 124000, incurred_claims: 86800}
