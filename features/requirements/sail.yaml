SAIL-VERSION:
  source: mx-a4
  section: "4"
  basis: notice
  en: A SAIL client names version A4 at logon in order to use the risk tools.
  fr: Un logiciel SAIL indique la version A4 à la connexion pour utiliser les outils de risque.
SAIL-WANTED:
  source: sail-1.21
  section: "User connection (TC)"
  basis: published
  en: A logon lists the message types that the client wants, so it must list all that can change an order or a position.
  fr: La connexion énumère les types de messages voulus; elle doit donc citer tous ceux qui peuvent changer un ordre ou une position.
SAIL-LOGOFF:
  source: sail-1.21
  section: "User disconnection (TD)"
  basis: published
  en: The client logs off with a message, and its day orders stay in the book.
  fr: Le logiciel ferme sa session par un message, et ses ordres d’un jour restent au registre.
SAIL-END:
  source: sail-1.21
  section: "End of transmission (TT)"
  basis: published
  en: When the exchange ends the session, the client knows that it is offline and keeps its records.
  fr: Quand la bourse met fin à la session, le logiciel se sait hors ligne et conserve ses dossiers.
SAIL-NUMBERING:
  source: sail-1.21
  section: "Incoming header"
  basis: published
  en: Requests are numbered from 1 without gaps. Technical messages have no number.
  fr: Les demandes sont numérotées à partir de 1, sans saut. Les messages techniques n’ont pas de numéro.
SAIL-NUMBERING-CONTINUES:
  source: sail-1.21
  section: "Connection acknowledgement (TK)"
  basis: assumed
  assumption: sail.numbering_continues
  en: After a new logon, the numbering goes on from the last request that the exchange received.
  fr: Après une reconnexion, la numérotation reprend après la dernière demande reçue par la bourse.
SAIL-OUT-OF-SEQUENCE:
  source: sail-1.21
  section: "Out of sequence (TO)"
  basis: assumed
  assumption: sail.out_of_sequence
  en: Requests that the exchange dropped as out of sequence are sent once more, or shown as rejected.
  fr: Les demandes écartées comme hors séquence sont renvoyées une fois, ou montrées comme rejetées.
SAIL-TECHNICAL-ERROR:
  source: sail-1.21
  section: "Technical error (TE)"
  basis: assumed
  assumption: sail.technical_errors
  en: An order that the exchange could not read is sent once more, or shown as rejected, and trading goes on.
  fr: Un ordre que la bourse n’a pas pu lire est renvoyé une fois, ou montré comme rejeté, et la négociation continue.
SAIL-REPLAY:
  source: sail-1.21
  section: "Exchange message id"
  basis: published
  en: At logon the client asks for a replay of what it may have missed. The replay begins with the message that it names, which must not count twice.
  fr: À la connexion, le logiciel demande la reprise de ce qu’il a pu manquer. La reprise commence au message nommé, qui ne doit pas compter deux fois.
SAIL-GAP:
  source: sail-1.21
  section: "Gap sequence id"
  basis: published
  en: A counter on the exchange's business messages runs from 00 to 99 and wraps. A client that sees it jump logs on again.
  fr: Un compteur porté par les messages d’affaires de la bourse va de 00 à 99, puis recommence. Un logiciel qui le voit sauter se reconnecte.
SAIL-GAP-AFRESH:
  source: sail-1.21
  section: "Gap sequence id"
  basis: assumed
  assumption: sail.gap_sequence
  en: The client accepts whatever value the gap counter has at the start of a connection.
  fr: Le logiciel accepte toute valeur du compteur de pertes au début d’une connexion.
SAIL-HEARTBEAT:
  source: sail-1.21
  section: "Heartbeat (TH, TI)"
  basis: assumed
  assumption: sail.heartbeat_seconds
  en: The client misses no more heartbeats than it declared at logon.
  fr: Le logiciel ne manque pas plus de signaux de présence qu’il ne l’a déclaré à la connexion.
SAIL-SILENCE:
  source: sail-1.21
  section: "Heartbeat (TH, TI)"
  basis: assumed
  assumption: sail.silent_exchange
  en: The client gives up a line on which the exchange's heartbeats have stopped.
  fr: Le logiciel abandonne une ligne sur laquelle les signaux de présence de la bourse ont cessé.
SAIL-LOGON-REFUSED:
  source: sail-1.21
  section: "Technical error (TE)"
  basis: assumed
  assumption: sail.logon_retries
  en: After a refused logon, the client knows that it is offline and spaces its retries.
  fr: Après un refus de connexion, le logiciel se sait hors ligne et espace ses tentatives.
SAIL-TRADED-ON-ENTRY:
  source: sail-1.21
  section: "Order status"
  basis: published
  en: An acknowledgement may say that the order has already traded. Its fills are booked once, from the execution notices.
  fr: Une confirmation peut dire que l’ordre est déjà exécuté. Ses exécutions sont inscrites une fois, d’après les avis d’exécution.
SAIL-STATUSES:
  source: sail-1.21
  section: "Order status"
  basis: published
  en: Every status that eliminates an order closes it, including those added after the A4 notice.
  fr: Tout état qui élimine un ordre le ferme, y compris ceux ajoutés après l’avis A4.
SAIL-CANCEL-ANSWERS:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The client understands an answer to its cancel that says that it is pending, or that a supervisor cancelled the order.
  fr: Le logiciel comprend une réponse à son annulation qui la dit en attente, ou qui indique qu’un superviseur a annulé l’ordre.
SAIL-REFUSAL:
  source: sail-1.21
  section: "Error notice (ER)"
  basis: published
  en: With several requests outstanding, a refusal is applied to the one that it answers.
  fr: Quand plusieurs demandes sont en cours, un refus s’applique à celle à laquelle il répond.
SAIL-KEYS:
  source: sail-1.21
  section: "Order id; Trade number"
  basis: published
  en: The client keeps apart the orders and trades of two instruments that have the same order id or trade number.
  fr: Le logiciel distingue les ordres et les opérations de deux instruments qui ont le même identifiant d’ordre ou le même numéro d’opération.
SAIL-NEW-ID:
  source: sail-1.21
  section: "Order modification acknowledgement (KM)"
  basis: assumed
  assumption: sail.modification_issues_id
  en: When a modification gives an order a new id, the client recognises it and uses it.
  fr: Quand une modification donne un nouvel identifiant à un ordre, le logiciel le reconnaît et l’emploie.
SAIL-PRICES:
  source: sail-1.21
  section: "Prices"
  basis: published
  en: The client reads a price alike whatever number of decimals its first character gives.
  fr: Le logiciel lit un prix de la même façon, quel que soit le nombre de décimales qu’indique son premier caractère.
SAIL-MARKED-TRADES:
  source: sail-1.21
  section: "Execution notice (NT)"
  basis: published
  en: A fill is booked whatever its trade type, special marker or memo.
  fr: Une exécution est inscrite quels que soient son type, sa mention spéciale ou sa note.
SAIL-TEXT:
  source: sail-1.21
  section: "Error notice (ER)"
  basis: assumed
  assumption: sail.accented_text
  en: Accented free text does not stop the client from acting on a message.
  fr: Un texte libre accentué n’empêche pas le logiciel de traiter un message.
SAIL-LIVE-ORDERS:
  source: sail-1.21
  section: "Order request (AF, AE)"
  basis: published
  en: The client reads the list of live orders as giving each one's remaining quantity, and not as news of new orders.
  fr: Le logiciel lit la liste des ordres actifs comme donnant la quantité restante de chacun, et non comme l’annonce de nouveaux ordres.
SAIL-ANTI-WASH:
  source: sail-1.21
  section: "Anti-wash instruction"
  basis: published
  en: An order carries its anti-wash id and instruction together. An order removed by them is closed with no fill.
  fr: Un ordre porte ensemble son identifiant et son instruction de prévention des opérations fictives. Un ordre ainsi retiré est fermé sans exécution.
SAIL-INSTRUMENT-STATE:
  source: sail-1.21
  section: "Instrument state change (NI)"
  basis: published
  en: The client shows one instrument as forbidden while it trades on in the rest of the group, and then as following its group again.
  fr: Le logiciel affiche un instrument comme interdit tout en négociant le reste du groupe, puis comme suivant de nouveau son groupe.
SAIL-DISCONNECTION-INSTRUCTION:
  source: sail-1.21
  section: "Disconnection instruction (TA)"
  basis: published
  en: A market maker can tell the exchange to cancel a trader's quotes on disconnection.
  fr: Un mainteneur de marché peut demander à la bourse d’annuler les cotes d’un négociateur en cas de déconnexion.
