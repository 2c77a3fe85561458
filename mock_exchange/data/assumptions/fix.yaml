fix.unlisted_tags:
  value: ignore
  choices: [ignore, reject]
  en: The exchange ignores a tag that the dialect does not list for a message. Sending one draws a warning.
  fr: La bourse ignore une balise que le dialecte ne prévoit pas pour un message. En envoyer une donne un avertissement.
  origin: Neither venue's FIX specification is public.
fix.mx_required_tags:
  value: accept
  choices: [accept, reject]
  en: MX wants the security type, the account type and open or close on an order. Leaving one out draws a warning, and the mock accepts the order unless this is set to reject.
  fr: MX demande sur un ordre le type de titre, le type de compte et la mention d’ouverture ou de fermeture. En omettre un donne un avertissement, et la bourse simulée accepte l’ordre, sauf si ce réglage vaut reject.
  origin: IDEM requires tags 167, 47 and 77, and FIX 4.2 does not. MX's specification is not public.
fix.replace_quantity:
  value: total
  choices: [total, remaining]
  en: At MX, the quantity on a FIX modification is the order's new total, or else what is to remain of it. A client that sends the other draws a warning.
  fr: À MX, la quantité d’une modification par FIX est le nouveau total de l’ordre, ou bien ce qui doit en rester. Un logiciel qui envoie l’autre reçoit un avertissement.
  origin: FIX 4.2 says the total. IDEM's guide says the remaining quantity. MX's specification is not public.
fix.message_types:
  set_in: dialects mx-fix and tsx-fix
  en: The exchange takes the FIX message types that the dialect lists, status requests among them. Any other valid type draws a business reject and a warning.
  fr: La bourse accepte les types de message FIX que prévoit le dialecte, y compris les demandes d’état. Tout autre type valide donne un rejet d’affaires et un avertissement.
  origin: Neither venue's FIX specification is public.
fix.exec_type_of_removals:
  set_in: dialect mx-fix
  en: An order removed with one of the A4 statuses is reported with the execution type Cancelled.
  fr: Un ordre retiré avec l’un des états A4 est signalé avec le type d’exécution « annulé ».
  origin: The A4 notice gives the order statuses but no execution type; IDEM has no such letters.
fix.crosses_and_states:
  set_in: dialect mx-fix
  en: Crosses, requests for quote and group states travel over FIX in layouts of ours, and a group is open until announced otherwise.
  fr: Les applications, demandes de cotation et états de groupe passent par FIX dans des formats propres à mxcert, et un groupe est ouvert jusqu’à avis contraire.
  origin: IDEM names the cross and quote request messages; the layouts follow FIX 4.2 and 4.3.
fix.numbers_continue:
  en: Sequence numbers carry on through the day. A client that resets them unasked draws a warning.
  fr: Les numéros de séquence se suivent toute la journée. Un logiciel qui les réinitialise de lui-même reçoit un avertissement.
  origin: Common FIX practice; neither venue's reset policy is public.
fix.chained_requests:
  en: A change or cancel that is sent while an earlier change awaits its answer names the order by the id of that change.
  fr: Une modification ou une annulation envoyée pendant qu’une modification attend sa réponse désigne l’ordre par l’identifiant de celle-ci.
  origin: FIX 4.3 lays this down in its order state matrices. Neither venue's FIX specification is public.
fix.usual_answers:
  en: A client answers a bad FIX message as the standard recommends, by rejecting it, ignoring it or logging out. Another answer that does no harm draws a warning.
  fr: Le logiciel répond à un mauvais message FIX comme la norme le recommande, en le rejetant, en l’ignorant ou en fermant sa session. Une autre réponse sans danger donne un avertissement.
  origin: FIX 4.2 says "should" of these answers. Whether either venue insists on them is not public.
fix.logon_retries:
  value: 3
  en: After a refused logon, a client tries again at most this many times in the next second.
  fr: Après un refus de connexion, un logiciel réessaie au plus ce nombre de fois dans la seconde qui suit.
  origin: Good practice; no published rule.
