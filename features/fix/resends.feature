@session @mx-fix @tsx-fix
Feature: Replays over FIX
  Either side may ask for any range of messages again, and a recovery can itself go wrong.

  @FIX-RES-001 @req:FIX-RESEND @family
  Scenario Outline: The client resends what is asked for, and no more: <span>
    Given the client is logged on
    And the client enters order A
    And the client sends a heartbeat
    And the client enters order B
    And the client enters order C
    And the client sends a heartbeat
    Then the client covers each number exactly once when asked to resend <span>
    When the client enters order D
    Then the client shows order D as open

    Examples:
      | case   | span                                                       | span_fr                                                          |
      | logon  | its logon alone                                            | son ouverture seule                                              |
      | order  | its first order alone                                      | son premier ordre seul                                           |
      | last   | its last message alone                                     | son dernier message seul                                         |
      | tail   | everything from its last order                             | tout depuis son dernier ordre                                    |
      | orders | everything from its first order to its last                | tout de son premier ordre à son dernier                          |
      | far    | everything up to 999,999                                   | tout jusqu’à 999 999                                             |
      | two    | its last order and then its first, in two requests at once | son dernier ordre puis son premier, en deux demandes simultanées |

  @FIX-RES-002 @req:FIX-RESEND
  Scenario: A message that is resent twice keeps its first sending time
    Given the client is logged on
    And the client enters order A
    And the client sends a heartbeat
    And the client enters order B
    And the client enters order C
    And the client sends a heartbeat
    Then the client covers each number exactly once when asked to resend its first order alone
    And the client covers each number exactly once when asked to resend its first order alone
    And the client covers each number exactly once when asked to resend everything from its first order to its last
    When the client enters order D
    Then the client shows order D as open

  @FIX-RES-003 @req:FIX-RESEND
  Scenario: A replay across two connections repeats no session message
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    And part of order A trades
    And the exchange sends a test request with no identifier
    And the client logs off
    And the client logs on again
    And the client enters order B
    Then the client covers each number exactly once when asked to resend everything
    When the client enters order D
    Then the client shows order D as open

  @FIX-RES-004 @req:FIX-RESEND @needs:restart
  Scenario: The client serves a resend request after a restart
    Given the client is logged on
    And the client enters order A
    And the client sends a heartbeat
    And the client enters order B
    And the client enters order C
    And the client sends a heartbeat
    When the client restarts
    And the client logs on again
    Then the client covers each number exactly once when asked to resend everything
    When the client enters order D
    Then the client shows order D as open

  @FIX-RES-005 @req:FIX-RESEND @req:FIX-RESET @optional
  Scenario: Nothing from before a reset is resent
    Given the client is logged on
    And the client enters order A
    And the client sends a heartbeat
    And the client enters order B
    And the client enters order C
    And the client sends a heartbeat
    And the client logs off
    When the client logs on again and asks to reset the numbering
    And the client sends a heartbeat
    And the client sends a heartbeat
    Then the client covers each number exactly once when asked to resend everything
    When the client enters order D
    Then the client shows order D as open

  @FIX-RES-006 @req:FIX-SEQUENCE-RESET @family
  Scenario Outline: Lost heartbeats are made up for: <how>
    Given the client is logged on
    And the client has order A in the book
    When 3 of the exchange's heartbeats are lost
    And the exchange will make up for the lost heartbeats <how>
    Then the client asks for a resend when a heartbeat shows the gap
    And the client asks for the missing messages, and does not keep asking
    When part of order A trades
    Then the client has booked each fill exactly once
    And the client has stayed logged on

    Examples:
      | case     | how                                               | how_fr                                        |
      | singly   | one number at a time                              | un numéro à la fois                           |
      | repeated | by repeating them                                 | en les répétant                               |
      | untimed  | with a gap fill that has no time of first sending | par un comblement sans heure de premier envoi |
      | reset    | with a sequence reset                             | par une réinitialisation de séquence          |

  @FIX-RES-007 @req:FIX-GAP
  Scenario: A heartbeat is enough to show a gap
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    And part of order A trades
    Then the client asks for a resend when a heartbeat shows the gap
    And the client has booked each fill exactly once

  @FIX-RES-008 @req:FIX-ASK-AGAIN @family
  Scenario Outline: A recovery that is cut by the line is taken up again: <cut>
    Given the client is logged on
    And the client has order A in the book
    And the next 3 reports are lost
    And part of order A trades 3 times
    Then the client asks for a resend, but the line drops after <count> of the replay's messages
    When the client logs on again
    Then the client has booked each fill exactly once
    When part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case     | cut                          | cut_fr                               | count |
      | unserved | before the request is served | avant que la demande soit satisfaite | 0     |
      | midway   | in the middle of the replay  | au milieu de la reprise              | 1     |

  @FIX-RES-009 @req:FIX-GAP
  Scenario: A second gap is recovered like the first
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    And part of order A trades
    Then the client has booked each fill exactly once
    When the next 2 reports are lost
    And part of order A trades 3 times
    Then the client has booked each fill exactly once

  @FIX-RES-010 @req:FIX-GAP
  Scenario: Two gaps with a report between them are both recovered
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    When part of order A trades 2 times
    And one more report is lost before the client can recover
    And part of order A trades 2 times
    Then the client asks for the missing messages, and does not keep asking
    And the client has booked each fill exactly once

  @FIX-RES-011 @req:FIX-IN-ORDER @family
  Scenario Outline: A report that overtakes a lost fill waits for it: <report>
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    And part of order A trades
    When <event>
    Then the client's records match the ledger

    Examples:
      | case       | report              | report_fr             | event                                                           |
      | bust       | its bust            | son annulation        | the exchange busts the last trade of order A                    |
      | correction | its correction      | sa correction         | the exchange corrects the last trade of order A by one tick     |
      | removal    | the order's removal | le retrait de l’ordre | market control eliminates order A                               |
      | last-fill  | the last fill       | la dernière exécution | the rest of order A trades                                      |

  @FIX-RES-012 @req:FIX-IN-ORDER
  Scenario: A fill that overtakes a lost acknowledgement waits for it
    Given the client is logged on
    And the next report is lost
    When the client enters order A
    And part of order A trades
    Then the client shows order A as partly filled
