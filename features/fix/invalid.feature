@session @mx-fix @tsx-fix
Feature: Bad messages over FIX
  The exchange sends something misaddressed, invalid or garbled. The client must not act on it, and must
  lose nothing because of it.

  @FIX-BAD-001 @req:FIX-HEADER @family
  Scenario Outline: A fill with a wrong header is not believed: <flaw>
    Given the client is logged on
    And the client has order A in the book
    When a fill that order A never had arrives <flaw>
    Then the client does not believe that message, and ends the session
    When the client logs on again if it has left
    And part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case       | flaw                                  | flaw_fr                                       |
      | sender     | from another sender                   | d’un autre expéditeur                         |
      | recipient  | for another recipient                 | pour un autre destinataire                    |
      | swapped    | with its sender and recipient swapped | avec l’expéditeur et le destinataire inversés |
      | version    | in another version of FIX             | dans une autre version de FIX                 |
      | late       | dated an hour ago                     | avec une heure de retard                      |
      | early      | dated an hour ahead                   | avec une heure d’avance                       |
      | yesterday  | dated the day before                  | avec la date de la veille                     |
      | unnumbered | with no number                        | sans numéro                                   |

  @FIX-BAD-002 @req:FIX-LOGON-ANSWER @family
  Scenario Outline: A wrong answer to a logon opens no session: <flaw>
    Then the client does not take it for a logon when the exchange answers <flaw>
    When the client logs on again
    And the client enters order A
    Then the client shows order A as open

    Examples:
      | case      | flaw                      | flaw_fr                       |
      | sender    | from another sender       | d’un autre expéditeur         |
      | recipient | for another recipient     | pour un autre destinataire    |
      | version   | in another version of FIX | dans une autre version de FIX |
      | late      | dated an hour ago         | avec une heure de retard      |
      | heartbeat | with a heartbeat          | par un signal de présence     |

  @FIX-BAD-003 @req:FIX-INVALID @req:FIX-REJECT-REASON @family
  Scenario Outline: An invalid message is rejected and counted: <message>
    Given the client is logged on
    And the client has order A in the book
    When the exchange sends <message>
    Then the client counts that message, and carries on
    And the client has rejected that message
    When part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case        | message                                      | message_fr                                               |
      | type        | a message of a type that does not exist      | un message d’un type inexistant                          |
      | test-id     | a test request with no identifier            | une demande de test sans identifiant                     |
      | range-end   | a resend request with no end                 | une demande de reprise sans fin                          |
      | range-start | a resend request whose start is not a number | une demande de reprise dont le début n’est pas un nombre |
      | empty       | a heartbeat with an empty field              | un signal de présence avec un champ vide                 |
      | twice       | a heartbeat with a field twice               | un signal de présence avec un champ en double            |
      | status      | a report with no status                      | un rapport sans état                                     |
      | quantity    | a report whose quantity is not a number      | un rapport dont la quantité n’est pas un nombre          |

  @FIX-BAD-004 @req:FIX-UNEXPECTED @family
  Scenario Outline: A message that the client has no use for is counted: <message>
    Given the client is logged on
    And the client has order A in the book
    When the exchange sends <message>
    Then the client counts that message, and carries on
    And the client shows order A as open
    When part of order A trades
    Then the client has booked each fill exactly once

    Examples:
      | case         | message                                          | message_fr                                    |
      | news         | a news bulletin                                  | un communiqué                                 |
      | private      | a message of a private type                      | un message de type privé                      |
      | field        | a heartbeat with a field that nobody knows       | un signal de présence avec un champ inconnu   |
      | other-order  | a report of an order that is not the client's    | un rapport sur un ordre qui n’est pas le sien |
      | logon-reject | a reject of the client's logon message           | un rejet de son message d’ouverture           |
      | stray-reject | a reject of a message that the client never sent | un rejet d’un message qu’il n’a jamais envoyé |

  @FIX-BAD-005 @req:FIX-GARBLED @family
  Scenario Outline: A garbled fill amid others is asked for again: <garble>
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    And the next report arrives <garble>
    When part of order A trades 4 times
    Then the client gets past that, if need be by logging on again
    And the client asks for the missing messages, and does not keep asking
    And the client has booked each fill exactly once

    Examples:
      | case      | garble                          | garble_fr                               |
      | checksum  | with a wrong checksum           | avec une mauvaise somme de contrôle     |
      | short     | with a length that is too short | avec une longueur trop petite           |
      | long      | with a length that is too long  | avec une longueur trop grande           |
      | type      | with its type out of place      | avec son type hors de sa place          |
      | number    | with its number damaged         | avec un numéro abîmé                    |
      | tag       | with a tag that is not a number | avec une balise qui n’est pas un nombre |
      | beginning | without its beginning           | sans son début                          |
      | end       | without its end                 | sans sa fin                             |

  @FIX-BAD-006 @req:FIX-GARBLED
  Scenario: A garbled fill with no report after it is asked for again
    Given the client is logged on
    And the client has order A in the book
    And the next report arrives with a wrong checksum
    When order A trades in full
    Then the client gets past that, if need be by logging on again
    And the client asks for the missing messages, and does not keep asking
    And the client shows order A as filled

  @FIX-BAD-007 @req:FIX-GARBLED @family
  Scenario Outline: A garbled heartbeat costs no fill: <garble>
    Given the client is logged on
    And the client has order A in the book
    When a heartbeat arrives <garble>
    And part of order A trades 3 times
    Then the client gets past that, if need be by logging on again
    And the client has booked each fill exactly once

    Examples:
      | case     | garble                  | garble_fr                           |
      | checksum | with a wrong checksum   | avec une mauvaise somme de contrôle |
      | end      | without its end         | sans sa fin                         |
      | stray    | behind some stray bytes | derrière des octets parasites       |

  @FIX-BAD-008 @req:FIX-REJECT @family
  Scenario Outline: An order is shown as rejected after a business reject that is unusual: <manner>
    Given the client is logged on
    And the exchange will answer the next order with a business reject
    And that business reject <manner>
    When the client enters order A
    And the client enters order B
    Then the client shows order A as rejected
    And the client shows order B as open
    And the client has asked for no resend

    Examples:
      | case       | manner                                                 | manner_fr                                                |
      | identifier | names it by its order identifier alone                 | il ne le désigne que par son identifiant                 |
      | encoded    | gives its reason in encoded text that holds separators | son motif est un texte codé qui contient des séparateurs |

  @FIX-BAD-009 @req:FIX-REJECT
  Scenario: A session reject uses up a number on each side
    Given the client is logged on
    And the exchange will answer the next order with a session reject
    When the client enters order A
    And the client enters order B
    And part of order B trades
    Then the client has asked for no resend
    And the client shows order B as partly filled
