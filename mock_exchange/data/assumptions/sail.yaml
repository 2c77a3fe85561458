sail.password:
  value: admit_on_trial
  choices: [admit_on_trial, refuse, admit]
  en: The SAIL password field holds the password itself, or an MD5 recipe of it. Anything else is refused by the sandbox, but only draws a warning in a run.
  fr: Le champ du mot de passe SAIL contient le mot de passe lui-même ou une recette MD5. Tout autre contenu est refusé par le bac à sable, mais ne donne qu’un avertissement pendant un essai.
  origin: The SAIL guide says that MD5 is involved and leaves the method to MX's help desk. The recipe is recalled from other SOLA markets.
sail.older_versions:
  set_in: dialect mx-sail
  en: Versions A1 to A3 may log on to order entry, with A4's layouts but without its risk tools and new statuses.
  fr: Les versions A1 à A3 peuvent se connecter à la saisie d’ordres, avec les formats de A4, mais sans ses outils de risque ni ses nouveaux états.
  origin: The A4 notice says only that the risk tools need A4.
sail.heartbeat_seconds:
  value: "30.0"
  en: The exchange sends a SAIL heartbeat this often, in seconds. Any message from the client counts as an answer.
  fr: La bourse envoie un signal de présence SAIL à cet intervalle, en secondes. Tout message du logiciel vaut réponse.
  origin: MX's period is not public. What counts as activity is recalled from other SOLA markets.
sail.silent_exchange:
  en: A SAIL client hangs up once it has heard nothing from the exchange for about three heartbeats.
  fr: Un logiciel SAIL coupe la connexion quand il n’a rien reçu de la bourse pendant environ trois signaux de présence.
  origin: Good practice. The SAIL guide's tables cover only a silent client.
sail.barrier_seconds:
  value: "1.0"
  en: A SAIL client that does not answer a heartbeat is taken to have read its messages once the line has been quiet this long, in seconds.
  fr: Un logiciel SAIL qui ne répond pas à un signal de présence est réputé avoir lu ses messages après ce nombre de secondes de silence.
  origin: SAIL has no test request, and no public source obliges a client to answer a heartbeat at once.
sail.numbering_continues:
  en: After a new logon, the client's numbers go on from the last one that the exchange says it received.
  fr: Après une reconnexion, les numéros du logiciel reprennent après le dernier que la bourse dit avoir reçu.
  origin: Inferred from the logon answer, which gives that number.
sail.out_of_sequence:
  en: A wrong number is answered with the next one expected. The exchange drops that message and disconnects.
  fr: À un numéro erroné, la bourse répond par le prochain numéro attendu, écarte le message et coupe la connexion.
  origin: The SAIL guide has the message but not what follows. Recalled from other SOLA markets.
sail.technical_errors:
  en: A message that cannot be read gets a technical error and does not use up its number. A refused logon gets one too, and the connection closes.
  fr: Un message illisible reçoit une erreur technique et ne consomme pas son numéro. Une connexion refusée en reçoit une aussi, puis est fermée.
  origin: Inferred from the layouts, and recalled from other SOLA markets.
sail.refusals_quote_the_number:
  en: A refusal carries the sequence number of the request that it answers, and that number is used up. In a run, using it again only draws a warning.
  fr: Un refus porte le numéro de séquence de la demande visée, et ce numéro est consommé. Pendant un essai, le réutiliser ne donne qu’un avertissement.
  origin: A refusal holds only a code and a text, so the header is the only link. Recalled from other SOLA markets.
sail.error_codes:
  set_in: dialect mx-sail
  en: SAIL error codes and texts are not MX's. No check depends on one.
  fr: Les codes et textes d’erreur SAIL ne sont pas ceux de MX. Aucun contrôle n’en dépend.
  origin: MX's list is not public. The codes come from a second-hand table for another SOLA market.
sail.gap_sequence:
  value: continues
  choices: [continues, restarts, resumes]
  en: The gap sequence counts replayed messages too. On a new connection it continues from the last message numbered, restarts, or resumes from the last message delivered.
  fr: Le compteur de pertes compte aussi les messages retransmis. À une nouvelle connexion, il se poursuit après le dernier message numéroté (continues), repart du début (restarts) ou reprend après le dernier message livré (resumes).
  origin: The SAIL guide says only that it runs from 00 to 99 and wraps.
sail.first_gap_number:
  value: 0
  choices: [0, 1]
  en: The gap sequence starts at this number.
  fr: Le compteur de pertes part de ce nombre.
  origin: The SAIL guide does not say.
sail.np_instrument_width:
  value: 4
  choices: [4, 2]
  en: The notice that cancels quotes has this many bytes for the instrument. With 2, they hold the end of the instrument's code.
  fr: L’avis d’annulation des cotes réserve ce nombre d’octets à l’instrument. S’il y en a 2, ils contiennent la fin du code de l’instrument.
  origin: The A4 notice prints 2, though its other messages have 4. The SAIL guide has 4.
sail.wanted_types:
  en: A logon that asks for a type that the exchange does not send is refused by the sandbox, but only draws a warning in a run.
  fr: Une connexion qui demande un type que la bourse n’envoie pas est refusée par le bac à sable, mais ne donne qu’un avertissement pendant un essai.
  origin: Inferred from another SOLA market's error codes.
sail.unused_terms:
  en: Only a stop order has a trigger price, and only a good-till-date order has an expiry date. On any other order the value is ignored, with a warning.
  fr: Seul un ordre stop a un prix de déclenchement, et seul un ordre valable jusqu’à une date a une date d’expiration. Sur tout autre ordre, la valeur est ignorée, avec un avertissement.
  origin: Inferred from another SOLA market's error codes.
sail.message_ids:
  en: Exchange message ids count up from 000001. States have none, and a type that the client did not ask for uses none. News from while it was away comes after any replay.
  fr: Les identifiants de message croissent à partir de 000001. Les états n’en ont pas, et un type non demandé n’en consomme pas. Les avis survenus en l’absence du logiciel suivent la reprise.
  origin: The SAIL guide gives the id's width and its use in a logon, and no more.
sail.duplicates:
  en: A message may arrive twice under one exchange message id, even outside a replay.
  fr: Un message peut arriver deux fois sous le même identifiant, même hors d’une reprise.
  origin: The SAIL guide implies a duplicate only at the start of a replay.
sail.padding:
  en: Numbers are filled with zeros on the left, and text with spaces on the right. A number or an order's account that begins with spaces is read, with a warning.
  fr: Les nombres sont complétés de zéros à gauche, et le texte d’espaces à droite. Un nombre ou le compte d’un ordre qui commence par des espaces est lu, avec un avertissement.
  origin: Recalled from other SOLA markets.
sail.short_orders:
  set_in: dialect mx-sail
  en: An order or modification that ends before the anti-wash fields is read, with a warning.
  fr: Un ordre ou une modification qui s’arrête avant les champs de prévention des opérations fictives est lu, avec un avertissement.
  origin: Those 29 bytes may have been added after 2011.
sail.market_price_blank:
  en: A market order has a blank price. Any other is ignored, with a warning.
  fr: Le prix d’un ordre au mieux est laissé en blanc. Tout autre est ignoré, avec un avertissement.
  origin: Inferred from another SOLA market's error codes.
sail.modification_issues_id:
  value: "no"
  choices: ["yes", "no"]
  en: Whether every modification gives the order a new id. One scenario turns this on whatever the setting. An earlier id still works, with a warning.
  fr: Indique si chaque modification donne un nouvel identifiant à l’ordre. Un scénario l’active dans tous les cas. Un ancien identifiant reste accepté, avec un avertissement.
  origin: Recalled from other SOLA markets. The SAIL guide has a field for the order's first id.
sail.reported_quantity:
  value: remaining
  choices: [remaining, total]
  en: Whether an acknowledgement or cancellation notice gives the quantity that was open, or the order's total.
  fr: Indique si une confirmation ou un avis d’annulation donne la quantité qui restait au registre ou le total de l’ordre.
  origin: The SAIL guide does not say which.
sail.corrections:
  en: A corrected trade is cancelled, then reported anew and marked as a correction.
  fr: Une opération corrigée est annulée, puis signalée de nouveau avec la mention de correction.
  origin: The SAIL guide has the marker but no correction message.
sail.live_order_list:
  en: A request for live orders is acknowledged, then answered with one message for each order that the trader entered on the connection's session.
  fr: Une demande des ordres actifs est confirmée, puis suivie d’un message par ordre que le négociateur a saisi dans cette session.
  origin: Inferred from the layouts.
sail.disconnection_instruction:
  en: An active disconnection instruction removes the trader's quotes when the line closes. It lasts for the day.
  fr: Une instruction de déconnexion active retire les cotes du négociateur à la fermeture de la ligne. Elle vaut pour la journée.
  origin: Inferred from the layout and from the cancel reason for disconnection.
sail.states_at_logon:
  en: At logon, a client is told the state of each group or instrument that is not simply open, or that has changed since the start.
  fr: À la connexion, le logiciel reçoit l’état de chaque groupe ou instrument qui n’est pas simplement ouvert, ou qui a changé depuis le début.
  origin: The SAIL guide does not say whether states are sent at logon.
sail.cross_acknowledges_sides:
  value: "yes"
  choices: ["yes", "no"]
  en: Each side of a cross is acknowledged as an order before it is filled.
  fr: Chaque côté d’une application est confirmé comme un ordre avant d’être exécuté.
  origin: The SAIL guide names only the acknowledgement of the cross itself.
sail.first_quote_number:
  value: 1
  choices: [0, 1]
  en: The answer to a bulk quote counts its entries from this number, and lists only those refused.
  fr: La réponse à une cotation multiple compte ses entrées à partir de ce nombre et ne cite que celles qui sont refusées.
  origin: The SAIL guide does not say. Recalled from other SOLA markets.
sail.accented_text:
  en: Free text from the exchange may hold accented letters, one Latin-1 byte each.
  fr: Le texte libre de la bourse peut contenir des lettres accentuées, à raison d’un octet Latin-1 chacune.
  origin: The SAIL guide says that bodies are ASCII, but MX works in French too.
sail.logon_retries:
  value: 3
  en: After a refused SAIL logon, a client tries again at most this many times in the next second.
  fr: Après un refus de connexion SAIL, un logiciel réessaie au plus ce nombre de fois dans la seconde qui suit.
  origin: Good practice; no published rule.
