STAMP-SYNTAX:
  source: stamp-readers
  section: "Message syntax"
  basis: published
  en: The client reads a STAMP message alike whatever its field order, and with or without a final trailer byte, a written index 0, trailing zeros or unknown tags.
  fr: Le logiciel lit un message STAMP de la même façon quel que soit l’ordre des champs, avec ou sans octet final, indice 0 écrit, zéros de fin ou balises inconnues.
STAMP-TEXT:
  source: stamp-readers
  section: "Message syntax"
  basis: published
  en: The client acts on a STAMP message whose text holds accents or an equals sign.
  fr: Le logiciel traite un message STAMP dont le texte contient des accents ou un signe égal.
STAMP-SIDES:
  source: stamp-readers
  section: "Trade report"
  basis: published
  en: "The client books a trade on the side that holds its order: the first for the buyer, and the second for the seller."
  fr: "Le logiciel inscrit une opération du côté où figure son ordre : le premier pour l’acheteur, le second pour le vendeur."
STAMP-CONFIRMATIONS:
  source: stamp-readers
  section: "Order confirmation"
  basis: published
  en: One message confirms both bookings and cancellations. The client goes by its confirmation type, even in the answer to a new order.
  fr: Un même message confirme les inscriptions et les annulations. Le logiciel se fie à son type de confirmation, même dans la réponse à un nouvel ordre.
STAMP-STOP:
  source: mxcert
  section: "STAMP orders"
  basis: assumed
  assumption: stamp.layouts
  en: The client shows a stop order as live when it is confirmed as accepted, and follows it once it is triggered.
  fr: Le logiciel affiche un ordre stop comme actif quand il est confirmé comme accepté, et le suit une fois déclenché.
STAMP-PENDING:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The client keeps a STAMP order live while its cancellation is confirmed as pending.
  fr: Le logiciel garde actif un ordre STAMP tant que son annulation est confirmée comme en attente.
STAMP-PROFILE:
  source: mx-a4
  section: "2.2 and 4"
  basis: notice
  en: The new STAMP confirmation values reach only a profile that has them enabled. Without them, the client closes an order whose cancellation comes with no warning.
  fr: Les nouvelles valeurs de confirmation STAMP ne parviennent qu’à un profil où elles sont activées. Sans elles, le logiciel ferme un ordre dont l’annulation arrive sans préavis.
STAMP-WC-CONFIRMATION:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: The client can give a new STAMP order the While Connected duration, and understands confirmations that carry it.
  fr: Le logiciel peut donner à un nouvel ordre STAMP la durée While Connected, et comprend les confirmations qui la portent.
STAMP-WC-PENDING:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: The client understands a Pending confirmation of a While Connected order.
  fr: Le logiciel comprend la confirmation Pending d’un ordre While Connected.
STAMP-WC-CFO:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: The client can put the While Connected duration in a STAMP modification, and understands the confirmation that carries it.
  fr: Le logiciel peut mettre la durée While Connected dans une modification STAMP, et comprend la confirmation qui la porte.
STAMP-WC-DROP:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: A client that reconnects is told of each order removed. The notice does not promise a removal when a STAMP line drops, so the client cannot presume one.
  fr: Un logiciel qui se reconnecte est avisé de chaque ordre retiré. L’avis ne promet pas de retrait à la coupure d’une ligne STAMP; le logiciel ne peut donc pas le présumer.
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
  fr: Le logiciel confirme une fermeture de session demandée par la bourse.
STAMP-SIGN-ON-RETRIES:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.sign_on_retries
  en: After a refused sign-on, the client waits before it tries again.
  fr: Après le refus d’une ouverture de session, le logiciel attend avant de réessayer.
STAMP-HEARTBEAT:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: The client sends heartbeats, answers probes truthfully, and hangs up only when nothing at all arrives.
  fr: Le logiciel envoie des signaux de présence, répond fidèlement aux sondes et ne coupe la connexion que si plus rien n’arrive.
STAMP-REPLAY:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: When asked, the client sends again every request after a given number, unchanged and once each.
  fr: Sur demande, le logiciel renvoie chaque demande qui suit un numéro donné, sans changement et une seule fois.
STAMP-GAP:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: The client notices a missing report and asks for it, without flooding the exchange.
  fr: Le logiciel remarque un rapport manquant et le réclame, sans inonder la bourse.
STAMP-TRADE-ONCE:
  source: mxcert
  section: "STAMP order-entry session"
  basis: assumed
  assumption: stamp.session
  en: A trade is known by its trade number and side, whichever message carries it.
  fr: Une opération se reconnaît à son numéro et à son côté, quel que soit le message qui la porte.
