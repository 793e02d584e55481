# Planted mistake: 9,599 life years are given the credibility of 9,600.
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
inputs: {coverage: life, class: B, earned_premium: 400000, incurred_claims: 280000, life_years: 9599}
filed: {actual_loss_ratio: 0.700, z: 0.65, adjusted_loss_ratio: 0.6456, max_rate: 0.572}
