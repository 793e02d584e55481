id: released-credit
title: Credit life rate deviation
jurisdiction: Exampleland
cite: Example Code 12
summary: Weights a case's loss ratio against 50%, and scales the rate by the result.
include: [credit-experience]   # brings the experience rows and proposed_rate

sources:
  - {title: Deviations, cite: Example Code 12, evidence: unconfirmed, current_through: undated}

inputs:
  prima_facie_rate: {label: Prima facie rate, symbol: PFR, type: rate, above: 0}

parameters:
  standard: {label: Standard loss ratio, value: 0.50, show: percent, cite: 12(a), evidence: unconfirmed}

tables:
  scale:
    label: Credibility table
    cite: 12(b)
    evidence: unconfirmed
    columns: {life_years: {label: Life years}, z: {label: Z, show: factor}}
    rows: [[0, 0], [2000, 0.5], [10000, 1]]

credibility:
  z:
    label: Credibility factor
    symbol: Z
    formula: lookup(sum(experience.life_years), scale.life_years, scale.z)
    cite: 12(b)
    evidence: unconfirmed

steps:
  max_rate:
    label: Maximum rate
    formula: >-
      prima_facie_rate * (z * sum(experience.incurred_claims) / sum(experience.earned_premium) / standard + 1 - z)
    show: rate
    ceiling: true
    cite: 12(c)
    evidence: unconfirmed

thresholds:
  - label: The rate must fall
    when: max_rate < prima_facie_rate
    outcome: decrease
    says: The insurer must charge no more than {max_rate}.
    cite: 12(c)
    evidence: unconfirmed
  - {label: The rate stands, outcome: no_change, says: No change is required., cite: 12(c), evidence: unconfirmed}

proposal:
  input: proposed_rate
  result: max_rate
  tests:
    - {label: Within the maximum, when: proposed_rate <= max_rate, allowed: true, says: It is allowed., cite: 12(c), evidence: unconfirmed}
    - {label: Too high, allowed: false, says: It is not allowed., cite: 12(c), evidence: unconfirmed}

results: [z, max_rate]

memorandum:
  title: Credit life rate deviation
  prescribes: the credibility table and the rate formula
  figures: [max_rate, z]
  charts: [{title: The maximum rate, marks: [prima_facie_rate], points: [max_rate], zones: [Lower, Higher]}]
