# The essential script, in the families of an exchange's own certification script. Each entry is a scenario's id
# without its session kind. It is tagged `essential` on every kind that it runs over, or on the kinds that it lists.
# A person can type each one, and none needs a fresh start. No kind may take more than 200 screens of a guided run.
# `make mutation-essential` measures how many of the reference client's defects the script catches.

connection:
  FIX-SES-001:
  SAIL-SES-001:
  SAIL-SES-002:
  SAIL-SES-003:
  SAIL-SES-016:
  STAMP-SES-002:
  STAMP-SES-004:
  DC-001:
  FIX-SES-011:

entry:
  MX-ORD-001.firm:
  MX-ORD-002:
  MX-ORD-003:
  MX-ORD-007:
  MX-ORD-014:
  MX-A4-005:
  MX-STAMP-007:
  TSX-EQ-001.venture:
  TSX-EQ-003:
  TSX-EQ-006:
  TSX-EQ-011:
  TSX-EQ-014:
  TSX-SS-002:
  STAMP-SYN-001.order:
  DC-002:
  MX-ORD-025.negative:
  MX-ORD-015.quantity:

cancellation:
  MX-ORD-013:
  MX-ORD-019:
  TSX-EQ-008:
  DC-006:

modification:
  MX-ORD-012:
  MX-ORD-016:
  MX-ORD-027.date:
  TSX-EQ-005:
  TSX-EQ-007:
  DC-005:

unsolicited:
  MX-A4-001:
  MX-A4-002:
  MX-STAMP-006:
  MX-WC-004:
  MX-WC-006:
  MX-GZ-015:
  MX-GZ-002.own:
  MX-PH-010:
  TSX-EQ-016:
  DC-007:
  MX-A4-006:
  MX-GZ-007:
  DC-022:

trades:
  MX-ORD-005:
  MX-ORD-021:
  MX-ORD-022:
  TSX-EQ-017:
  DC-012:
  DC-KEYS-001:

features:
  MX-ST-001.sell:
  MX-CR-001.bax-first-quarter:
  MX-CR-011.originating:
  MX-BL-001.bax:
  MX-BL-002.bax:
  MX-RC-002:
  TSX-DARK-001:
  TSX-DARK-013:
  TSX-MOC-001.moc:
  TSX-MOC-008:
  TSX-ST-001:
  TSX-ST-002:
  TSX-ST-005:
  TSX-ST-008:
  DC-011:
  TSX-FEED-001:
  TSX-FEED-003:
  TSX-FEED-006.buy:
  TSX-FEED-010:
  TSX-FEED-012:
  MX-PH-021:
  MX-QT-005:
  MX-QT-013:
  AGAIN-010:
  AGAIN-012:
  MX-CR-007.below:
  MX-OC-004.equity:
  BOTH-005:
  MX-RC-012:
  AGAIN-021:
  TSX-DARK-014:
  TSX-DARK-005.midpoint:
  TSX-MOC-030.limit-in-the-pre-open:
  TSX-ST-007:
  TSX-ST-030.newest:
  TSX-FEED-005:
  LISTEN-001.halted:
  DC-030:

recovery:
  REC-001:
  REC-004:
  REC-007:
  FIX-GAP-006:
  FIX-GAP-011:
  STAMP-SES-006:
  DC-015:
  TSX-FEED-018:
  FIX-GAP-001:
  FIX-NUM-007.old:
  FIX-NUM-010:
  FIX-BAD-001.sender:
  FIX-BAD-003.type:
  STAMP-SES-007:
  AGAIN-025:
