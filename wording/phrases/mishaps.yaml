# Failures at a chosen message, and requests in flight.

mishap.settles:
  en: The client comes back, and stays logged on
  fr: Le logiciel rétablit sa session et la maintient
  en_failed: The client keeps losing its connection
  fr_failed: Le logiciel perd sans cesse sa connexion
mishap.gets_reports:
  en: The client asks for every report that it missed
  fr: Le logiciel redemande chaque rapport qu’il a manqué
  en_failed: The client does not ask for every report that it missed
  fr_failed: Le logiciel ne redemande pas chaque rapport qu’il a manqué
mishap.every_report: {en: every report delivered, fr: tous les rapports transmis}
mishap.undelivered:
  en: ["{count} report never delivered in its turn", "{count} reports never delivered in their turn"]
  fr: ["{count} rapport jamais transmis à son rang", "{count} rapports jamais transmis à leur rang"]
mishap.starts_afresh:
  en: The client discards half a message when its line is cut
  fr: Le logiciel écarte un message incomplet quand sa ligne est coupée
  en_failed: After half a message, the client hangs up on its next connection, as if it had kept the stale bytes
  fr_failed: Après un message incomplet, le logiciel coupe sa connexion suivante, comme s’il en avait gardé les octets
mishap.never_came:
  en: The message that was to fail never came in this client's session, so that failure was not tried.
  fr: Le message qui devait subir l’incident n’est jamais passé dans cette session; l’incident n’a donc pas été essayé.
mishap.gives_up_line:
  en: The client gives up a line on which it hears nothing
  fr: Le logiciel abandonne une ligne sur laquelle il ne reçoit plus rien
  en_failed: The client stays on a line on which it hears nothing
  fr_failed: Le logiciel reste sur une ligne sur laquelle il ne reçoit plus rien
mishap.stays_off:
  en: The client stays logged off once it has been told to log off
  fr: Le logiciel ne rouvre pas la session qu’on lui a dit de fermer
  en_failed: The client does not stay logged off once it has been told to log off
  fr_failed: Le logiciel rouvre la session qu’on lui a dit de fermer
mishap.still_open:
  en: "still open after {seconds} s of silence"
  fr: "encore ouverte après {seconds} s de silence"

errand.kept:
  en: The client sends {what}, or shows that it gave up
  fr: Le logiciel envoie {what}, ou indique qu’il y a renoncé
  en_failed: The client takes {what}, and then neither gets it to the exchange nor shows that it gave up
  fr_failed: Le logiciel accepte {what}, puis ne fait pas parvenir cette demande à la bourse et n’indique pas qu’il y a renoncé
errand.sent_or_given_up:
  en: "refused at once, sent, or seen to be given up"
  fr: "refus immédiat, envoi ou abandon visible"
errand.never_arrived:
  en: "it never reached the exchange, and the order shows as {state}"
  fr: "demande jamais parvenue à la bourse; état affiché de l’ordre : {state}"
errand.goes_through:
  en: The client gets {what} accepted
  fr: Le logiciel fait accepter {what}
  en_failed: The client cannot get {what} accepted
  fr_failed: Le logiciel n’arrive pas à faire accepter {what}
errand.accepted: {en: accepted by the exchange, fr: acceptation par la bourse}
errand.lost:
  en: "never acted on, in {count} attempts"
  fr: "aucune suite en {count} tentatives"
errand.chained:
  en: an id that still holds after the change ahead of it
  fr: un identifiant qui vaut encore après la modification qui précède
errand.not_chained:
  en: an id that the change ahead of it has replaced, or one unknown to the exchange
  fr: un identifiant que la modification qui précède a remplacé, ou que la bourse ne connaît pas
errand.order_right:
  en: The client shows order {order} as the exchange has it
  fr: Le logiciel affiche l’ordre {order} tel qu’il est à la bourse
  en_failed: The client is wrong about order {order}
  fr_failed: Le logiciel affiche mal l’ordre {order}
