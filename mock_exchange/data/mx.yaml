# The Montréal Exchange. Times are Eastern.
#   [106-14]   MX circular 106-14, "Étapes et heures de négociation des contrats", in its final version
#   [specs]    MX's public contract specifications
# Assumption mx.reference_data: group and instrument codes, prices, expiry dates, circuit breaker widths and
# every unmarked tick are ours. So are the classes ABC, FND and SPN.

max_quantity: 99999
# Days on which a schedule's early_close applies. The circular gives no dates.
early_close_days: []

schedules:  # [106-14]
  rates:
    phases: {05:30: pre_opening, 05:59:15: no_cancel, 06:00: open, 16:00: closed}
    random_seconds: 15
    early_close: 13:30
  rate_strategies:
    phases: {05:30: pre_opening, 05:59:15: no_cancel, 06:01: open, 16:00: closed}
    random_seconds: 15
    early_close: 13:30
  index_futures:
    phases: {05:30: pre_opening, 05:58: no_cancel, 06:00: open, 09:15: pre_opening, 09:28: no_cancel,
      09:30: open, 16:15: closed}
    band: {percent: 5, until: 09:15}
  index_strategies:
    phases: {05:30: pre_opening, 05:59: no_cancel, 06:01: open, 09:15: pre_opening, 09:29: no_cancel,
      09:31: open, 16:15: closed}
  index_options:
    phases: {05:30: pre_opening, 09:31: open, 16:15: closed}
  equity_options:
    phases: {05:30: pre_opening, 09:35: open, 16:00: closed}
    opens_with_underlying_from: 09:30
  currency_options:
    phases: {05:30: pre_opening, 09:30: open, 16:00: closed}

# A strategy's legs come from one family, and it trades in that family's strategy group.
# The circular gives no separate hours for strategies of the last three.
families:
  money_market: {schedule: rates, strategy_schedule: rate_strategies, strategy_group: S1}
  bonds: {schedule: rates, strategy_schedule: rate_strategies, strategy_group: S2}
  index_futures: {schedule: index_futures, strategy_schedule: index_strategies, strategy_group: S3, strategy_tick: 0.01}
  index_options: {schedule: index_options, strategy_schedule: index_options, strategy_group: S4}
  equity_options: {schedule: equity_options, strategy_schedule: equity_options, strategy_group: S5}
  currency_options: {schedule: currency_options, strategy_schedule: currency_options, strategy_group: S6}

# ticks: "from this price up: that tick". breaker: how far from the previous settlement a trade may be.
# A contract with put_call and strike is an option. Unless it gives a code, it is numbered from 0001 in its group.
products:
  BAX:
    family: money_market
    group: BA
    ticks: {0: 0.005}  # [specs]
    breaker: 1.00
    contracts:
      BAXH15: {expiry: 2015-03-16, price: 98.750}
      BAXM15: {expiry: 2015-06-15, price: 98.730}
      BAXU15: {expiry: 2015-09-14, price: 98.700}
      BAXZ15: {expiry: 2015-12-14, price: 98.650}
      BAXH16: {expiry: 2016-03-14, price: 98.58, tick: 0.01}
      BAXF15: {expiry: 2015-01-19, price: 98.760}
      BAXG15: {expiry: 2015-02-13, price: 98.755}
  ONX:
    family: money_market
    group: NX
    ticks: {0: 0.005}
    breaker: 1.00
    contracts:
      ONXF15: {expiry: 2015-01-30, price: 99.000}
      ONXG15: {expiry: 2015-02-27, price: 99.005}
  OIS:
    family: money_market
    group: IS
    ticks: {0: 0.005}
    breaker: 1.00
    contracts:
      OISH15: {expiry: 2015-03-04, price: 99.000}
      OISJ15: {expiry: 2015-04-15, price: 98.990}
  OBX:
    family: money_market
    group: BX
    ticks: {0: 0.001, 0.01: 0.005}  # [specs]
    breaker: 1.00
    contracts:
      OBXH15C98.750: {expiry: 2015-03-16, price: 0.150, put_call: call, strike: 98.750}
      OBXH15P98.750: {expiry: 2015-03-16, price: 0.150, put_call: put, strike: 98.750}
      OBXH15C98.875: {expiry: 2015-03-16, price: 0.080, put_call: call, strike: 98.875}
  OBW:
    family: money_market
    group: BW
    ticks: {0: 0.005}
    breaker: 1.00
    contracts:
      OBWG15C98.750: {expiry: 2015-02-13, price: 0.150, put_call: call, strike: 98.750}
      OBWG15C98.875: {expiry: 2015-02-13, price: 0.080, put_call: call, strike: 98.875}
  OBY:
    family: money_market
    group: BY
    ticks: {0: 0.005}
    breaker: 1.00
    contracts:
      OBYH15C98.500: {expiry: 2015-03-13, price: 0.200, put_call: call, strike: 98.500}
      OBYH15C98.625: {expiry: 2015-03-13, price: 0.130, put_call: call, strike: 98.625}
  OBZ:
    family: money_market
    group: BZ
    ticks: {0: 0.005}
    breaker: 1.00
    contracts:
      OBZH15C98.250: {expiry: 2015-03-13, price: 0.250, put_call: call, strike: 98.250}
      OBZH15C98.375: {expiry: 2015-03-13, price: 0.180, put_call: call, strike: 98.375}
  CGB:
    family: bonds
    group: GB
    ticks: {0: 0.01}  # [specs]
    breaker: 3.00
    contracts:
      CGBH15: {expiry: 2015-03-20, price: 140.00}
      CGBM15: {expiry: 2015-06-19, price: 139.20}
  CGZ:
    family: bonds
    group: GZ
    ticks: {0: 0.005}
    breaker: 3.00
    contracts:
      CGZH15: {expiry: 2015-03-20, price: 108.500}
      CGZM15: {expiry: 2015-06-19, price: 108.300}
  CGF:
    family: bonds
    group: GF
    ticks: {0: 0.01}  # [specs]
    breaker: 3.00
    contracts:
      CGFH15: {expiry: 2015-03-20, price: 122.00}
      CGFM15: {expiry: 2015-06-19, price: 121.50}
  LGB:
    family: bonds
    group: LG
    ticks: {0: 0.01}
    breaker: 3.00
    contracts:
      LGBH15: {expiry: 2015-03-20, price: 175.00}
      LGBM15: {expiry: 2015-06-19, price: 174.00}
  OGB:
    family: bonds
    group: OG
    ticks: {0: 0.005}
    breaker: 3.00
    contracts:
      OGBH15C140.00: {expiry: 2015-02-20, price: 0.850, put_call: call, strike: 140.00}
      OGBH15C141.00: {expiry: 2015-02-20, price: 0.450, put_call: call, strike: 141.00}
  SXF:
    family: index_futures
    group: XF
    ticks: {0: 0.10}  # [specs]
    breaker: 80
    contracts:
      SXFH15: {expiry: 2015-03-19, price: 830.00}
      SXFM15: {expiry: 2015-06-18, price: 827.00}
  SXM:
    family: index_futures
    group: XM
    ticks: {0: 0.10}
    breaker: 80
    contracts:
      SXMH15: {expiry: 2015-03-19, price: 830.00}
      SXMM15: {expiry: 2015-06-18, price: 827.00}
  SCF:
    family: index_futures
    group: CF
    ticks: {0: 5}
    breaker: 1400
    contracts:
      SCFH15: {expiry: 2015-03-19, price: 14300}
      SCFM15: {expiry: 2015-06-18, price: 14250}
  EMF:
    family: index_futures
    group: EM
    ticks: {0: 0.05}
    breaker: 45
    contracts:
      EMFH15: {expiry: 2015-03-20, price: 450.00}
      EMFM15: {expiry: 2015-06-19, price: 448.00}
  SXA:
    family: index_futures
    group: XA
    ticks: {0: 0.10}
    breaker: 20
    contracts:
      SXAH15: {expiry: 2015-03-19, price: 170.00}
      SXAM15: {expiry: 2015-06-18, price: 169.00}
  SXB:
    family: index_futures
    group: XB
    ticks: {0: 0.10}
    breaker: 25
    contracts:
      SXBH15: {expiry: 2015-03-19, price: 240.00}
      SXBM15: {expiry: 2015-06-18, price: 239.00}
  SXH:
    family: index_futures
    group: XH
    ticks: {0: 0.05}
    breaker: 5
    contracts:
      SXHH15: {expiry: 2015-03-19, price: 50.00}
      SXHM15: {expiry: 2015-06-18, price: 49.80}
  SXY:
    family: index_futures
    group: XY
    ticks: {0: 0.10}
    breaker: 20
    contracts:
      SXYH15: {expiry: 2015-03-19, price: 200.00}
      SXYM15: {expiry: 2015-06-18, price: 199.00}
  SXO:
    family: index_options
    group: XO
    ticks: {0: 0.01, 0.10: 0.05}
    breaker: 15
    contracts:
      SXOH15C830: {expiry: 2015-03-19, price: 20.00, put_call: call, strike: 830}
      SXOH15C840: {expiry: 2015-03-19, price: 15.00, put_call: call, strike: 840}
  ABC:  # options on a stock
    family: equity_options
    group: AB
    ticks: {0: 0.01, 0.10: 0.05}  # [specs]
    breaker: 5
    contracts:
      ABCH15C10: {expiry: 2015-03-20, price: 1.50, put_call: call, strike: 10}
      ABCH15C11: {expiry: 2015-03-20, price: 1.00, put_call: call, strike: 11}
  FND:  # options on an exchange-traded fund
    family: equity_options
    group: FN
    ticks: {0: 0.01, 0.10: 0.05}
    breaker: 5
    contracts:
      FNDH15C20: {expiry: 2015-03-20, price: 2.00, put_call: call, strike: 20}
  SPN:  # a sponsored option
    family: equity_options
    group: SP
    ticks: {0: 0.01}
    breaker: 5
    contracts:
      SPNH15C50: {expiry: 2015-03-20, price: 3.00, put_call: call, strike: 50}
  USX:
    family: currency_options
    group: UX
    ticks: {0: 0.01}
    breaker: 5
    contracts:
      USXH15C119: {expiry: 2015-03-20, price: 2.00, put_call: call, strike: 119}

# Listed at the start of the day. Each leg has its ratio, negative if it is sold when the strategy is bought.
strategies:
  - {BAXH15: 1, BAXM15: -1}
  - {ONXF15: 1, ONXG15: -1}
  - {BAXH15: 1, OBXH15C98.750: -2}
  - {OBXH15C98.750: 1, OBXH15P98.750: 1}
  - {CGBH15: 1, CGBM15: -1}
  - {CGBH15: 1, CGZH15: -3}
  - {SXFH15: 1, SXFM15: -1}
  - {SXOH15C830: 1, SXOH15C840: -1}
  - {ABCH15C10: 1, ABCH15C11: -1}
  - {OGBH15C140.00: 1, OGBH15C141.00: -1}
  - {OISH15: 1, OISJ15: -1}
  - {OBWG15C98.750: 1, OBWG15C98.875: -1}
  - {OBYH15C98.500: 1, OBYH15C98.625: -1}
  - {OBZH15C98.250: 1, OBZH15C98.375: -1}
  - {CGZH15: 1, CGZM15: -1}
  - {CGFH15: 1, CGFM15: -1}
  - {LGBH15: 1, LGBM15: -1}
  - {SXMH15: 1, SXMM15: -1}
  - {SCFH15: 1, SCFM15: -1}
  - {EMFH15: 1, EMFM15: -1}
  - {SXAH15: 1, SXAM15: -1}
  - {SXBH15: 1, SXBM15: -1}
  - {SXHH15: 1, SXHM15: -1}
  - {SXYH15: 1, SXYM15: -1}

# Made up to be awkward to name or to price, and listed only in the scenarios that ask for them.
unusual:
  products:
    MTH:  # every month, and days on which a week's year, a time zone or a short year gives another
      family: money_market
      group: M7
      ticks: {0: 0.005}
      breaker: 1.00
      contracts:
        MTHH15: {expiry: 2015-03-16, price: 98.000}
        MTHJ15: {expiry: 2015-04-01, price: 98.000}
        MTHK15: {expiry: 2015-05-19, price: 98.000}
        MTHM15: {expiry: 2015-06-30, price: 98.000}
        MTHN15: {expiry: 2015-07-31, price: 98.000}
        MTHQ15: {expiry: 2015-08-17, price: 98.000}
        MTHU15: {expiry: 2015-09-08, price: 98.000}
        MTHV15: {expiry: 2015-10-19, price: 98.000}
        MTHX15: {expiry: 2015-11-16, price: 98.000}
        MTHZ15: {expiry: 2015-12-31, price: 98.000}
        MTHF16: {expiry: 2016-01-01, price: 98.000}
        MTHG16: {expiry: 2016-02-29, price: 98.000}
        MTHZ19: {expiry: 2019-12-30, price: 98.000}
        MTHF20: {expiry: 2020-01-13, price: 98.000}
        MTHH25: {expiry: 2025-03-17, price: 98.000}
        MTHH39: {expiry: 2039-03-14, price: 98.000}
    COD:  # SAIL's codes are text
      family: money_market
      group: 7Z
      ticks: {0: 0.005}
      breaker: 1.00
      contracts:
        CODH15: {expiry: 2015-03-16, price: 98.000, code: 00A7}
        CODM15: {expiry: 2015-06-15, price: 98.000, code: 00B7}
        CODU15: {expiry: 2015-09-14, price: 98.000, code: A007}
        CODZ15: {expiry: 2015-12-14, price: 98.000, code: 1E10}
        CODH16: {expiry: 2016-03-14, price: 98.000, code: ZZZZ}
        CODM16: {expiry: 2016-06-13, price: 98.000, code: 0000}
        CODU16: {expiry: 2016-09-19, price: 98.000, code: 9999}
    LOW:  # the first differs from BAXH15 only in the case of its group
      family: money_market
      group: ba
      ticks: {0: 0.005}
      breaker: 1.00
      contracts:
        LOWH15: {expiry: 2015-03-16, price: 98.000}
        LOWM15: {expiry: 2015-06-15, price: 98.000, code: 00a7}
        LOWU15: {expiry: 2015-09-14, price: 98.000, code: 00A7}
    Q:
      family: index_futures
      group: "00"
      ticks: {0: 0.0001}
      breaker: 999
      contracts:
        QH15: {expiry: 2015-03-19, price: 99000}
    MICRO1:
      family: index_futures
      group: 1E
      ticks: {0: 0.00001}
      breaker: 1
      contracts:
        MICRO1H15: {expiry: 2015-03-19, price: 0.00050}
    NA:
      family: equity_options
      group: "07"
      ticks: {0: 0.01}
      breaker: 5
      contracts:
        NAH15C10: {expiry: 2015-03-20, price: 1.00, put_call: call, strike: 10}
        NAH15P10: {expiry: 2015-03-20, price: 1.00, put_call: put, strike: 10}
        NAJ15C10: {expiry: 2015-04-17, price: 1.00, put_call: call, strike: 10}
        NAH15C0.5: {expiry: 2015-03-20, price: 1.00, put_call: call, strike: 0.5}
        NAH15C1.15: {expiry: 2015-03-20, price: 1.00, put_call: call, strike: 1.15}
        NAH15C10.50: {expiry: 2015-03-20, price: 1.00, put_call: call, strike: 10.50}
        NAH15P100: {expiry: 2015-03-20, price: 1.00, put_call: put, strike: 100}
        NAH15C1000: {expiry: 2015-03-20, price: 1.00, put_call: call, strike: 1000}
        NAH15C98.8125: {expiry: 2015-03-20, price: 1.00, put_call: call, strike: 98.8125}
        NAH15P12345.6789: {expiry: 2015-03-20, price: 1.00, put_call: put, strike: 12345.6789}
  strategies:
    - {MTHH15: 1, MTHH25: -1}
    - {MTHH15: 1, MTHM15: -2, MTHU15: 1}
    - {CODH15: 1, CODM15: -1, CODU15: -1, CODZ15: 1}
    - {NAH15C10: 1, NAH15C10.50: -12}
    - {NAH15C0.5: 1, NAH15C98.8125: -99}
