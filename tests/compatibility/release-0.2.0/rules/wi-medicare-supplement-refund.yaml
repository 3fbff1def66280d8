format: 1
id: wi-medicare-supplement-refund
adopts: naic-medicare-supplement-refund
read_in_part: [tolerances, tolerance, credible_at, highest_tolerance, no_tolerance_at]
jurisdiction: Wisconsin
postal_code: WI
takes_short_names: false
authority: {citation: "Wis. Admin. Code Ins 3, Appendix 8", kind: regulation}
sources:
  - {title: "Wis. Admin. Code Ins 3, Appendix 8: the table of tolerances", kind: text, dated: casetext's undated copy}
unverified:
  - Only the table of tolerances was read in Wisconsin's text. The benchmark's factors, the de minimis amount
    and the rest of the calculation are Maryland's, so a difference or an unpaid refund is only for review.
versions:
  - {name: The form in an undated copy}
