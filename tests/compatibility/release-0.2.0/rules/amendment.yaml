format: 1
amends: tx-medicare-supplement
source: Example Register, volume 1, page 1 (fictional)
dated: 2026-11-01
starts: 2027-01-01
parameters:
  full_credibility_at: 2500
examples:
  - name: Half way from 500 to 2,500
    given: {filed_on: 2027-02-01, in_force: 1500}
    expect: {credibility: 0.5}
