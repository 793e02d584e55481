# Planted mistake: the figures are right, but the proposed rate is above the maximum.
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
inputs: {earned_premium: 200000, incurred_claims: 170000, life_years: 30000, proposed_rate: 0.62}
filed: {z: 0.90, max_rate: 0.599}
