# The Montréal Exchange today, as an overlay on ../mx.yaml. calendar.yaml gives each product its contracts.
#   [specs]    MX's public contract pages
#   [A23-001]  MX advisory notices A23-001 (19 January 2023) and A23-013 (16 November 2023)
#   [A24-010]  MX advisory notices A23-009 (12 October 2023) and A24-010 (2 April 2024)
# Assumption mx.hours covers every unmarked time, and mx.ticks every unmarked tick.

# From this time on, it is the next day's trading. `eve` gives the phases of that evening.
day_begins: 19:30

schedules:
  rates: ~remove
  rate_strategies: ~remove
  index_futures: ~remove
  index_strategies: ~remove
  short_rates:  # the opening: [A23-001]
    phases: {01:30: pre_opening, 01:59:15: no_cancel, 02:00: open, 16:30: closed}
    early_close: 13:30
  bonds:
    eve: {19:30: pre_opening, 19:59:15: no_cancel, 20:00: open}
    phases: {16:30: closed}
    early_close: 13:30
  indices:  # the opening at 20:00: [specs]
    eve: {19:30: pre_opening, 19:58: no_cancel, 20:00: open}
    phases: {09:15: pre_opening, 09:28: no_cancel, 09:30: open, 16:30: closed}
    early_close: 13:00
  index_options:
    early_close: 13:00
  equity_options:  # 09:30 to 16:00: [specs]
    phases: {09:30: open, 09:35: ~remove}
    opens_with_underlying_from: ~remove
    early_close: 13:00

families:
  money_market: {schedule: short_rates, strategy_schedule: short_rates}
  bonds: {schedule: bonds, strategy_schedule: bonds}
  index_futures: {schedule: indices, strategy_schedule: indices}

products:
  BAX: ~remove  # [A24-010]
  ONX: ~remove
  OIS: ~remove
  OBX: ~remove
  OBW: ~remove
  OBY: ~remove
  OBZ: ~remove
  CRA: {family: money_market, group: CR, ticks: {0: 0.005}, breaker: 1.00, named_for_its_start: yes}  # [specs]
  COA: {family: money_market, group: CA, ticks: {0: 0.005}, breaker: 1.00}
  OCR: {family: money_market, group: OC, ticks: {0: 0.001, 0.01: 0.005}, breaker: 1.00}
  LGB: {ticks: {0: 0.05}}  # [specs]
  ABC: {ticks: {0.10: ~remove, 0.50: 0.05}}  # [specs]
  FND: {ticks: {0.10: ~remove, 0.50: 0.05}}

unusual:
  products:
    LOW: {group: cr}  # CRA's, in lower case
