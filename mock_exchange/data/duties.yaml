# MX circular 011-2005, "Applications, opérations pré-arrangées et opérations en bloc", as of 31 January 2005.
# The classes ABC, FND and SPN are made up (assumption mx.reference_data).

# One entry for each row of the circular's table. Delays are in seconds, and minimums in contracts.
# Of the rows that fit a cross, the one with the shortest delay applies.
crosses:
  bax_front: {products: [BAX], front_months: 4, quarterly: yes, strategies: no, delay: 5, minimum: 1}
  bax: {products: [BAX], delay: 15, minimum: 1}
  onx_front: {products: [ONX], front_months: 1, strategies: no, delay: 5, minimum: 1}
  onx: {products: [ONX], delay: 15, minimum: 1}
  bond_futures: {products: [CGB, CGZ, CGF, LGB], delay: 5, minimum: 1}
  sxf_large: {products: [SXF], strategies: no, delay: 0, minimum: 100}
  sxf: {products: [SXF], delay: 5, minimum: 1}
  obx: {products: [OBX], delay: 15, minimum: 1}
  # These have market makers, so the delay runs from a request for quote.
  equity_options: {products: [ABC, FND], option_class: equity, delay: 30, minimum: 100}
  index_options: {products: [SXO], option_class: index, delay: 15, minimum: 50}
  bond_options: {products: [OGB], option_class: bond, delay: 15, minimum: 50, assumption: duties.bond_options}

sponsored: [SPN]
guaranteed_percent: 50

blocks:
  BAX: {minimum: 5000, minutes: 15}
  ONX: {minimum: 1000, minutes: 15}
  CGB: {minimum: 1000, minutes: 15}
  CGZ: {minimum: 3000, minutes: 15}
  OBX: {minimum: 2000, minutes: 15}
