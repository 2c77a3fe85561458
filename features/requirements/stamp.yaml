STAMP-SYNTAX:
  source: stamp-readers
  section: "Message syntax"
  basis: published
  en: Field order, a final trailer byte, a written index 0, trailing zeros and unknown tags do not change what a STAMP message means.
  fr: L’ordre des champs, un octet de fin, un indice 0 écrit, des zéros de fin et des balises inconnues ne changent pas le sens d’un message STAMP.
STAMP-TEXT:
  source: stamp-readers
  section: "Message syntax"
  basis: published
  en: A STAMP value runs from the first equals sign to the next separator, and may hold any byte but a control byte.
  fr: Une valeur STAMP va du premier signe égal au séparateur suivant, et peut contenir tout octet sauf un octet de contrôle.
STAMP-SIDES:
  source: stamp-readers
  section: "Trade report"
  basis: published
  en: In a trade report, the first side is the buyer's and the second the seller's.
  fr: Dans un rapport d’opération, le premier côté est celui de l’acheteur et le second celui du vendeur.
STAMP-CONFIRMATIONS:
  source: stamp-readers
  section: "Order confirmation"
  basis: published
  en: One message confirms both bookings and cancellations. Its confirmation type says which.
  fr: Un même message confirme les inscriptions et les annulations. Son type de confirmation les distingue.
STAMP-STOP:
  source: mxcert
  section: "STAMP orders"
  basis: assumed
  assumption: stamp.layouts
  en: A stop order is confirmed as accepted while it waits, and as booked once it is triggered.
  fr: Un ordre stop est confirmé comme accepté tant qu’il attend, puis comme inscrit une fois déclenché.
STAMP-PENDING:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: After a User Global Cancel, a STAMP order's cancellation may be confirmed as pending.
  fr: Après un User Global Cancel, l’annulation d’un ordre STAMP peut être confirmée comme en attente.
STAMP-PROFILE:
  source: mx-a4
  section: "2.2 and 4"
  basis: notice
  en: The new STAMP confirmation values reach only a profile that has them enabled.
  fr: Les nouvelles valeurs de confirmation STAMP ne parviennent qu’à un profil où elles sont activées.
STAMP-WC-CONFIRMATION:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: A new STAMP order and its confirmations can carry the While Connected duration.
  fr: Un nouvel ordre STAMP et ses confirmations peuvent porter la durée While Connected.
STAMP-WC-PENDING:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: The STAMP confirmation of a While Connected order can be Pending.
  fr: La confirmation STAMP d’un ordre While Connected peut être Pending.
STAMP-WC-CFO:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: A STAMP modification and its confirmation can carry the While Connected duration.
  fr: Une modification STAMP et sa confirmation peuvent porter la durée While Connected.
STAMP-WC-DROP:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: A client that reconnects is told of each order removed. The notice does not promise a removal when a STAMP line drops, so the client cannot presume one.
  fr: Un client qui se reconnecte est avisé de chaque ordre retiré. L’avis ne promet pas de retrait à la coupure d’une ligne STAMP; le client ne peut donc pas le présumer.
STAMP-NUMBERING:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: Requests are numbered from 1 for the day, across connections.
  fr: Les demandes sont numérotées à partir de 1 pour la journée, d’une connexion à l’autre.
STAMP-SIGN-OFF:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: The client confirms a sign-off by the exchange.
  fr: Le client confirme une fermeture de session demandée par la bourse.
STAMP-SIGN-ON-RETRIES:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.sign_on_retries
  en: After a refused sign-on, the client waits before it tries again.
  fr: Après le refus d’une ouverture de session, le client attend avant de réessayer.
STAMP-HEARTBEAT:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: The client sends heartbeats, answers probes truthfully, and hangs up only when nothing at all arrives.
  fr: Le client envoie des signaux de présence, répond fidèlement aux sondes et ne raccroche que si plus rien n’arrive.
STAMP-REPLAY:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: When asked, the client sends again every request after a given number, unchanged and once each.
  fr: Sur demande, le client renvoie chaque demande qui suit un numéro donné, sans changement et une seule fois.
STAMP-GAP:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: The client notices a missing report and asks for it, without flooding the exchange.
  fr: Le client remarque un rapport manquant et le réclame, sans inonder la bourse.
STAMP-TRADE-ONCE:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: A trade is known by its trade number and side, whichever message carries it.
  fr: Une opération se reconnaît à son numéro et à son côté, quel que soit le message qui la porte.
