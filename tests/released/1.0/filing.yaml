rule: ca-credit
id: harbor-ca-life-2025
company: {name: Harbor Example Life, naic_code: "01234"}
actuary: {name: "[Name of signer]", designations: "[Designations]"}
effective_date: 2026-07-01
inputs:
  coverage: life
  class: B
  proposed_rate: 0.43
  experience:
    - {year: 2024, earned_premium: 190000, incurred_claims: 58000, life_years: 4700}
    - {year: 2025, earned_premium: 210000, incurred_claims: 62000, life_years: 4900}
readings: {missing_row: omitted}
narrative:
  purpose: A downward deviation for closed-end single life coverage.
filed: {max_rate: 0.43}
