# Faults of jspurefix 5.11.4, explained in docs/interop.md. They last as long as that version is pinned,
# hence the distant date. Once a later version mends one, its waiver fails the run until it is removed.
waivers:
  - scenario: FIX-GAP-001
    reason: >-
      jspurefix rejects a message with a wrong checksum and uses up its number, so the fill is lost.
      FIX 4.2 says to ignore it, and to ask for it again when the next message shows the gap.
    expires: 2099-12-31
  - scenario: FIX-GAP-006
    reason: &past-the-end >-
      Asked for a range that runs past its last message, jspurefix gap-fills to the end of the range,
      and then carries on from a lower number than the one that it promised.
    expires: 2099-12-31
  - scenario: FIX-GAP-007
    reason: &last-number-left-out >-
      When a replay should end with a gap fill for exactly one session message, jspurefix leaves it out.
    expires: 2099-12-31
  - scenario: NEXT-003
    reason: *last-number-left-out
    expires: 2099-12-31
  - scenario: MX-FIX-004
    reason: *last-number-left-out
    expires: 2099-12-31
  - scenario: FIX-BAD-005.*.checksum
    reason: &garbled >-
      jspurefix rejects a message with a wrong checksum or length and uses up its number, so the fill is lost.
    expires: 2099-12-31
  - scenario: FIX-BAD-005.*.short
    reason: *garbled
    expires: 2099-12-31
  - scenario: FIX-BAD-005.*.long
    reason: *garbled
    expires: 2099-12-31
  - scenario: FIX-BAD-005.*.tag
    reason: *garbled
    expires: 2099-12-31
  - scenario: FIX-BAD-006
    reason: *garbled
    expires: 2099-12-31
  - scenario: FIX-BAD-005.*.type
    reason: &hangs-up >-
      jspurefix hangs up on a message that it cannot frame. FIX recommends ignoring it. Nothing is lost.
    expires: 2099-12-31
  - scenario: FIX-BAD-005.*.beginning
    reason: *hangs-up
    expires: 2099-12-31
  - scenario: FIX-BAD-005.*.end
    reason: *hangs-up
    expires: 2099-12-31
  - scenario: FIX-BAD-007.*.end
    reason: *hangs-up
    expires: 2099-12-31
  - scenario: FIX-BAD-001.*.sender
    reason: &header >-
      jspurefix does not check the version or the time of a message, nor the CompIDs of the logon's answer or of a
      session under way.
    expires: 2099-12-31
  - scenario: FIX-BAD-001.*.recipient
    reason: *header
    expires: 2099-12-31
  - scenario: FIX-BAD-001.*.swapped
    reason: *header
    expires: 2099-12-31
  - scenario: FIX-BAD-001.*.version
    reason: *header
    expires: 2099-12-31
  - scenario: FIX-BAD-001.*.late
    reason: *header
    expires: 2099-12-31
  - scenario: FIX-BAD-001.*.early
    reason: *header
    expires: 2099-12-31
  - scenario: FIX-BAD-001.*.yesterday
    reason: *header
    expires: 2099-12-31
  - scenario: FIX-BAD-002
    reason: *header
    expires: 2099-12-31
  - scenario: FIX-BAD-003.*.empty
    reason: &values >-
      jspurefix does not reject an empty or repeated field, a value that is not a number, or a duplicate with a
      wrong OrigSendingTime.
    expires: 2099-12-31
  - scenario: FIX-BAD-003.*.twice
    reason: *values
    expires: 2099-12-31
  - scenario: FIX-BAD-003.*.quantity
    reason: *values
    expires: 2099-12-31
  - scenario: FIX-BAD-003.*.range-start
    reason: *values
    expires: 2099-12-31
  - scenario: FIX-NUM-004
    reason: *values
    expires: 2099-12-31
  - scenario: FIX-BAD-008.*.encoded
    reason: >-
      jspurefix ends a message at what looks like a trailer inside a data field.
    expires: 2099-12-31
  - scenario: FIX-NUM-001.*.gap-fill
    reason: &any-reset >-
      jspurefix obeys every gap fill and sequence reset, even one that is old, goes back, or comes from beyond a
      gap.
    expires: 2099-12-31
  - scenario: FIX-NUM-003.*.gap-fill
    reason: *any-reset
    expires: 2099-12-31
  - scenario: FIX-NUM-008
    reason: *any-reset
    expires: 2099-12-31
  - scenario: FIX-NUM-009
    reason: *any-reset
    expires: 2099-12-31
  - scenario: FIX-NUM-014
    reason: >-
      jspurefix hangs up when the exchange resets the numbering in mid-session.
    expires: 2099-12-31
  - scenario: FIX-RES-001.*.logon
    reason: >-
      Asked for its logon alone, jspurefix goes on to resend the first order after it.
    expires: 2099-12-31
  - scenario: FIX-RES-001.*.far
    reason: *past-the-end
    expires: 2099-12-31
  - scenario: FIX-RES-003
    reason: *last-number-left-out
    expires: 2099-12-31
