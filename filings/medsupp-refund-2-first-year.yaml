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
  state: Ohio
  type: group
  plan: N
  calendar_year: 2025
  current_premium: 84000
  current_claims: 39500
  new_issue_premium: 84000
  new_issue_claims: 39500
  past_premium: 0
  past_claims: 0
  life_years: 0
