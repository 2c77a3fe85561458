fix.unlisted_tags:
  value: ignore
  choices: [ignore, reject]
  en: The exchange ignores a tag that the dialect does not list for a message. Sending one draws a warning.
  fr: La bourse ignore une balise que le dialecte ne prévoit pas pour un message. En envoyer une donne un avertissement.
  origin: Neither venue's FIX specification is public.
fix.exec_type_of_removals:
  set_in: dialect mx-fix
  en: An order removed with one of the A4 statuses is reported with the execution type Cancelled.
  fr: Un ordre retiré avec l’un des états A4 est signalé avec le type d’exécution « annulé ».
  origin: The A4 notice gives the order statuses but no execution type; IDEM has no such letters.
fix.crosses_and_states:
  set_in: dialect mx-fix
  en: Crosses, requests for quote and group states travel over FIX in layouts of ours, and a group is open until announced otherwise.
  fr: Les applications, demandes de cotation et états de groupe passent par FIX dans des formats de notre cru, et un groupe est ouvert jusqu’à avis contraire.
  origin: IDEM names the cross and quote request messages; the layouts follow FIX 4.2 and 4.3.
fix.numbers_continue:
  en: Sequence numbers carry on through the day. A client that resets them unasked draws a warning.
  fr: Les numéros de séquence se suivent toute la journée. Un client qui les réinitialise de lui-même reçoit un avertissement.
  origin: Common FIX practice; neither venue's reset policy is public.
fix.logon_retries:
  value: 3
  en: After a refused logon, a client tries again at most this many times in the next second.
  fr: Après un refus de connexion, un client réessaie au plus ce nombre de fois dans la seconde qui suit.
  origin: Good practice; no published rule.
