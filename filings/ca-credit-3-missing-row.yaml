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
  class: A
  lives: joint
  earned_premium: 212000
  incurred_claims: 154760
  life_years: 4100
