# How the current edition's contracts and days follow from the trade date. The sources are named in mx.yaml.
# Assumption mx.contract_months covers whatever is unmarked.

holidays: canadian  # assumption mx.holidays

# A stand-in is the first month with this many days to run, as the notices' March 2015 contracts had, or the next.
days_to_run: 75

# Months are quarterly unless marked. `stands_in_for` counts them from the nearest, which is 1.
# A stand-in takes the price of the contract that it stands for, so that the figures of shared scenarios hold.
series:
  CRA:
    listed: 12  # [specs]
    expires_months_later: 3  # it is named for the month in which its period starts [specs] [A24-010]
    last_day: day_before_third_wednesday
    nearest_tick: 0.0025  # [specs]
    stands_in_for: {BAXH15: 2, BAXM15: 3, BAXU15: 4, BAXZ15: 5, BAXH16: 12}
  COA:
    cycle: monthly
    listed: 7  # [A23-001]
    last_day: month_end
    nearest_tick: 0.0025
    stands_in_for: {ONXF15: 2, ONXG15: 3, OISH15: 4, OISJ15: 5, BAXF15: 6, BAXG15: 7}
  OCR: {replaces: OBX, last_day: friday_before_third_wednesday}
  CGB: &bond {last_day: seven_days_before_month_end}
  CGZ: *bond
  CGF: *bond  # [specs]
  LGB: *bond  # [specs]
  OGB: {last_day: friday_before_month_end, expires_months_later: -1}
  SXF: &index {last_day: day_before_third_friday}
  SXM: *index
  SCF: *index
  SXA: *index
  SXB: *index
  SXH: *index
  SXY: *index
  SXO: *index
  EMF: &option {last_day: third_friday}
  ABC: *option
  FND: *option
  SPN: *option
  USX: *option

# Days that bundled scenarios chose for their place in the calendar. Any other day of 2014 to 2016 keeps its
# distance from the trade date, in trading days.
dates:
  2014-12-31: "{year-end}"
  2015-01-02: "{year-end+1}"
  2015-01-05: "{year-end+2}"
  2015-01-29: "{month-end-1}"
  2015-01-30: "{month-end}"
  2015-02-02: "{month-end+1}"
  2015-03-06: "{monday-1}"
  2015-03-09: "{monday}"
  2015-03-10: "{monday+1}"
  2015-04-01: "{month-end+1}"
  2015-11-10: "{november}"
  2015-12-31: "{year-end}"
  2016-01-01: "{new-year}"
  2016-02-29: "{february-end}"
