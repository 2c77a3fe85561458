# Faults of jspurefix 5.11.4, explained in docs/interop.md. They last as long as that version is pinned,
# hence the distant date. Once a later version mends one, its waiver fails the run until it is removed.
waivers:
  - scenario: FIX-GAP-001
    reason: >-
      jspurefix rejects a message with a wrong checksum and uses up its number, so the fill is lost.
      FIX 4.2 says to ignore it, and to ask for it again when the next message shows the gap.
    expires: 2099-12-31
  - scenario: FIX-GAP-006
    reason: >-
      Asked for a range that runs past its last message, jspurefix gap-fills to the end of the range,
      and then carries on from a lower number than the one that it promised.
    expires: 2099-12-31
  - scenario: FIX-GAP-007
    reason: &last-number-left-out >-
      When a replay should end with a gap fill for exactly one session message, jspurefix leaves it out.
    expires: 2099-12-31
  - scenario: MX-FIX-004
    reason: *last-number-left-out
    expires: 2099-12-31
