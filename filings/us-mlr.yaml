# A fictional company and fictional figures.
rule: us-mlr
company:
  name: Mesa Example Health Plan
  naic_code: "04567"
  address: 1 Example Plaza, Anytown
actuary:
  name: "[Name of signer]"
  designations: "[Designations]"
  title: "[Title]"
  firm: Example Actuarial Services
  address: 2 Example Plaza, Anytown
  phone: 555-0100
inputs:
  state: CO
  market: small_group
  average_deductible: 3200
  experience:
    - {year: 2023, numerator: 21060000, denominator: 26000000, life_years: 3900}
    - {year: 2024, numerator: 20440000, denominator: 28000000, life_years: 4100}
    - {year: 2025, numerator: 21140000, denominator: 30200000, life_years: 4300}
