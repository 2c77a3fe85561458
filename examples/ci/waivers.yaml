# Failures that are accepted for a time. See docs/release-gate.md.
waivers:
  - scenario: MX-WC-006.mx-fix
    reason: A modification cannot yet change the duration. Planned for release 4.3.
    expires: 2027-03-31
