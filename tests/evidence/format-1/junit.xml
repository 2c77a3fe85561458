<?xml version='1.0' encoding='utf-8'?>
<testsuites name="mxcert: mxcert reference client 1 with loses-the-reason" tests="6" failures="1" errors="0" skipped="3" time="0.759">
  <testsuite name="while-connected" timestamp="2026-12-20T08:38:47" tests="6" failures="1" errors="0" skipped="3" time="0.759">
    <properties>
      <property name="verdict" value="not-ready" />
      <property name="seed" value="7" />
      <property name="demonstration" value="true" />
    </properties>
    <testcase classname="while-connected.mx-fix" time="0.479" name="MX-WC-001.mx-fix: A While Connected order trades like a day order" />
    <testcase classname="while-connected.mx-sail" time="0.083" name="MX-WC-001.mx-sail: A While Connected order trades like a day order" />
    <testcase classname="while-connected.mx-stamp" time="0.000" name="MX-WC-001.mx-stamp: A While Connected order trades like a day order">
      <skipped message="not-applicable: the client does not speak mx-stamp" />
    </testcase>
    <testcase classname="while-connected.mx-fix" time="0.094" name="MX-WC-003.mx-fix: A dropped line removes While Connected orders and leaves day orders">
      <failure message="The client shows order A as eliminated on disconnection: expected eliminated on disconnection, 0 filled, 0 open; got cancelled, 0 filled, 0 open at 98.750">passed         Given the client is logged on
passed         And the client has these orders in the book:
passed         When the line drops
passed         And the client logs on again
passed         Then the exchange reports order A as eliminated on disconnection
failed         And the client shows order A as eliminated on disconnection
not-run        And the client shows order B as open for 5

failed: The client shows order A as eliminated on disconnection [WC-DROP, reported]
  expected: eliminated on disconnection, 0 filled, 0 open
  actual:   cancelled, 0 filled, 0 open at 98.750

Rerun: mxcert run --client 'mxcert reference-client --sessions mx-fix,mx-sail --defect loses-the-reason' --seed 7 --only MX-WC-003.mx-fix</failure>
    </testcase>
    <testcase classname="while-connected.mx-sail" time="0.103" name="MX-WC-004.mx-sail: Logging off removes While Connected orders and leaves day orders">
      <skipped message="waived: Planned for the next release.; The client shows order A as eliminated on disconnection: expected eliminated on disconnection, 0 filled, 0 open; got cancelled, 0 filled, 0 open at 98.745" />
      <system-out>passed         Given the client is logged on
passed         And the client has order A in the book: while connected
passed         And the client has order B in the book
passed         When the client logs off
passed         And the client logs on again
failed         Then the client shows order A as eliminated on disconnection
not-run        And the client shows order B as open

failed: The client shows order A as eliminated on disconnection [WC-LOGOFF, reported]
  expected: eliminated on disconnection, 0 filled, 0 open
  actual:   cancelled, 0 filled, 0 open at 98.745

Rerun: mxcert run --client 'mxcert reference-client --sessions mx-fix,mx-sail --defect loses-the-reason' --seed 7 --only MX-WC-004.mx-sail</system-out>
    </testcase>
    <testcase classname="while-connected.mx-fix" time="0.000" name="MX-WC-006.mx-fix: A modification switches While Connected on and off">
      <skipped message="not-run: left out by the filter" />
    </testcase>
  </testsuite>
</testsuites>