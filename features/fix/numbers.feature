@session @mx-fix @tsx-fix
Feature: Message numbers over FIX
  A number that is too low, too high or reset says something about the session. The client must neither
  skip a report nor take one twice.

  @FIX-NUM-001 @req:FIX-TOO-LOW @family
  Scenario Outline: A reused number ends the session: <message>
    Given the client is logged on
    And the client has order A in the book
    When the exchange reuses a message number on <message>
    Then the client ends the session

    Examples:
      | case         | message                                      | message_fr                                                   |
      | heartbeat    | a heartbeat                                  | un signal de présence                                        |
      | restart      | a heartbeat that starts again from 1         | un signal de présence qui repart de 1                        |
      | gap-fill     | a gap fill                                   | un comblement                                                |
      | no-duplicate | a heartbeat that says it is no duplicate     | un signal de présence qui dit ne pas être un doublon         |
      | resend       | a heartbeat marked only as a possible resend | un signal de présence marqué seulement comme renvoi possible |

  @FIX-NUM-002 @req:FIX-LOGON-ANSWER @req:FIX-TOO-LOW
  Scenario: An answer to a logon that is numbered too low opens no session
    Given the client is logged on
    And the client has order A in the book
    When the line drops
    Then the client does not take it for a logon when the exchange answers with a number that it has used

  @FIX-NUM-030 @req:FIX-DUPLICATE
  Scenario: A sound duplicate of a report is ignored, and not rejected
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    Then the client ignores a sound duplicate of the exchange's last report

  @FIX-NUM-003 @req:FIX-DUPLICATE @family
  Scenario Outline: A duplicate of a session message changes nothing: <message>
    Given the client is logged on
    And the client has order A in the book
    When the exchange repeats <message>, marked as a duplicate
    Then the client counts that message, and carries on
    When part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case      | message                                       | message_fr                                              |
      | heartbeat | an old heartbeat                              | un ancien signal de présence                            |
      | gap-fill  | an old gap fill                               | un ancien comblement                                    |
      | level     | an old gap fill that ends where the client is | un ancien comblement qui finit là où en est le logiciel |

  @FIX-NUM-004 @req:FIX-DUPLICATE @family
  Scenario Outline: A duplicate fill with a wrong time is rejected, and not booked again: <flaw>
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    When the exchange repeats its last report as a duplicate, <flaw>
    And the client takes that in, or leaves
    Then the client has rejected that message
    When the client logs on again if it has left
    And part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case    | flaw                                               | flaw_fr                                    |
      | missing | without the time of its first sending              | sans l’heure de son premier envoi          |
      | later   | with a first sending that is later than the second | avec un premier envoi postérieur au second |

  @FIX-NUM-005 @req:FIX-DUPLICATE @req:FIX-POSSIBLE-RESEND @family
  Scenario Outline: A fill that is new is booked, however it is marked: <mark>
    Given the client is logged on
    And the client has order A in the book
    And the next report is marked as <mark>, though it is new
    When part of order A trades 2 times
    Then the client has booked each fill exactly once

    Examples:
      | case      | mark                 | mark_fr          |
      | duplicate | a possible duplicate | doublon possible |
      | resend    | a possible resend    | renvoi possible  |

  @FIX-NUM-006 @req:FIX-POSSIBLE-RESEND
  Scenario: An acknowledgement resent under a new number does not reopen a filled order
    Given the client is logged on
    And the client has order A in the book
    And order A trades in full
    When the exchange sends its first report again under a new number, marked as a possible resend
    Then the client shows order A as filled

  @FIX-NUM-007 @req:FIX-SEQUENCE-RESET @family
  Scenario Outline: The client follows a sequence reset: <how>
    Given the client is logged on
    And the client has order A in the book
    When the exchange resets its numbering <how>
    Then the client counts that message, and carries on
    When part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case      | how                                      | how_fr                                                   |
      | old       | in a message with an old number          | dans un message portant un ancien numéro                 |
      | ahead     | in a message that is itself beyond a gap | dans un message lui-même situé après un saut de séquence |
      | explicit  | in a message that says it is no gap fill | dans un message qui dit ne pas être un comblement        |
      | duplicate | in a message marked as a duplicate       | dans un message marqué comme doublon                     |
      | same      | to the number that is due anyway         | vers le numéro déjà attendu                              |
      | unasked   | with a gap fill that nobody asked for    | par un comblement que personne n’a demandé               |

  @FIX-NUM-008 @req:FIX-NO-GOING-BACK @family
  Scenario Outline: The exchange's numbering cannot be moved back: <message>
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades 2 times
    When the exchange tries to move its numbering back with a <message>
    Then the client gets past that, if need be by logging on again
    And the client asks for nothing that it already has
    And the client has rejected that message
    When part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case     | message        | message_fr                   |
      | gap-fill | gap fill       | comblement                   |
      | reset    | sequence reset | réinitialisation de séquence |

  @FIX-NUM-009 @req:FIX-GAP-FILL-IN-TURN
  Scenario: A gap fill from beyond a gap hides no fill
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    And part of order A trades
    When the exchange sends a gap fill from beyond the gap
    Then the client has booked each fill exactly once
    When part of order A trades
    Then the client has booked each fill exactly once

  @FIX-NUM-010 @req:FIX-LOGOUT-NUMBER
  Scenario: A fill lost just before the exchange logs the client off is recovered
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    And part of order A trades
    Then the client confirms when the exchange logs it off at once
    When the client logs on again
    Then the client has booked each fill exactly once

  @FIX-NUM-011 @req:FIX-LOGOUT-NUMBER
  Scenario: A fill lost just before the client logs off is recovered
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    And part of order A trades
    Then the client logs off at once
    When the client logs on again
    Then the client has booked each fill exactly once

  @FIX-NUM-012 @req:FIX-LOGOUT-NUMBER
  Scenario: A fill that comes between the two logouts is booked
    Given the client is logged on
    And the client has order A in the book
    And the next report comes only after the client's logout, just before the exchange's
    And part of order A trades
    Then the client logs off at once
    When the client logs on again
    Then the client has booked each fill exactly once

  @FIX-NUM-013 @req:FIX-LOGOUT-NUMBER
  Scenario: A logout that is numbered too low uses up no number
    Given the client is logged on
    And the client has order A in the book
    When the exchange logs the client off with a number that it has used
    Then the client ends the session
    When part of order A trades
    And the exchange numbers the waiting reports as if it had sent them
    And the client logs on again
    Then the client has booked each fill exactly once

  @FIX-NUM-014 @req:FIX-EXCHANGE-RESET
  Scenario: The client obeys a reset that the exchange starts
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    Then the client starts its numbering again when the exchange asks it to
    When part of order A trades
    And the client enters order B
    Then the client covers each number exactly once when asked to resend everything
    And the client has booked each fill exactly once

  @FIX-NUM-015 @req:FIX-EXCHANGE-RESET
  Scenario: A reset in the answer to a logon is not ignored
    Given the client is logged on
    And the client has order A in the book
    When the line drops
    Then the client follows when the exchange answers its next logon with a reset that it did not ask for
