DC-VERSION:
  source: mx-a4
  section: "Aperçu: Drop Copy"
  basis: notice
  en: Drop Copy is a SAIL connection of its own, in version A4.
  fr: Drop Copy est une connexion SAIL distincte, en version A4.
DC-EVERYTHING:
  source: mx-a4
  section: "Aperçu: Drop Copy"
  basis: notice
  en: Drop Copy carries all of a firm's activity, unfiltered, whichever trader and protocol entered it.
  fr: Drop Copy transmet toute l’activité d’une firme, sans filtre, quels que soient le négociateur et le protocole de saisie.
DC-KE:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels confirm each order (KE).
  fr: Les deux canaux confirment chaque ordre (KE).
DC-KM:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels confirm each modification (KM).
  fr: Les deux canaux confirment chaque modification (KM).
DC-KZ:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels confirm each cancellation (KZ).
  fr: Les deux canaux confirment chaque annulation (KZ).
DC-NZ:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels report an order cancelled by market control, the system or a global cancel (NZ).
  fr: Les deux canaux signalent un ordre annulé par la surveillance, le système ou une annulation globale (NZ).
DC-NT:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels report each execution (NT).
  fr: Les deux canaux signalent chaque exécution (NT).
DC-NL:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels report each leg of a strategy's execution (NL).
  fr: Les deux canaux signalent chaque volet de l’exécution d’une stratégie (NL).
DC-NX:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels report a cancelled execution (NX).
  fr: Les deux canaux signalent une exécution annulée (NX).
DC-NY:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Both channels report each leg of a cancelled execution (NY).
  fr: Les deux canaux signalent chaque volet d’une exécution annulée (NY).
DC-NP:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The orders and quotes channel reports quotes cancelled by either kind of global cancel (NP).
  fr: Le canal d’ordres et de cotes signale les cotes annulées par l’une ou l’autre annulation globale (NP).
DC-KG:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The orders and quotes channel confirms a market maker's cancellation of its quotes (KG).
  fr: Le canal d’ordres et de cotes confirme l’annulation de ses cotes par un mainteneur de marché (KG).
DC-JP:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The orders and quotes channel confirms each bulk quote (JP).
  fr: Le canal d’ordres et de cotes confirme chaque cotation multiple (JP).
DC-NE:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The orders and quotes channel lists the instruments that the next cancellation of quotes leaves out (NE).
  fr: Le canal d’ordres et de cotes énumère les instruments exclus de la prochaine annulation de cotes (NE).
DC-BANDWIDTH:
  source: mx-a4
  section: "1.1.1"
  basis: notice
  en: A subscriber must be able to take its firm's whole flow. The sizing guide is 800 bit/s for each order and 2,500 bit/s for each 10 quotes.
  fr: Un abonné doit pouvoir recevoir tout le flux de sa firme. Le guide prévoit 800 bit/s par ordre et 2 500 bit/s par 10 cotes.
DC-RECOVERY:
  source: mxcert
  section: "The client's records"
  basis: published
  en: After a disconnection, a Drop Copy client has every order and fill of the firm, each once.
  fr: Après une déconnexion, un client Drop Copy a chaque ordre et chaque exécution de la firme, une seule fois.
DC-BOTH-CHANNELS:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Orders and executions come on both channels, so a client that reads both counts each once.
  fr: Les ordres et les exécutions passent par les deux canaux; un client qui lit les deux les compte une seule fois.
DC-QUANTITY:
  source: mx-a4
  section: "1.1"
  basis: assumed
  assumption: sail.reported_quantity
  en: The confirmation of a change to a partly filled order gives what remains open.
  fr: La confirmation d’une modification d’un ordre partiellement exécuté donne ce qui reste au registre.
DC-NEW-ID:
  source: mx-a4
  section: "1.1"
  basis: assumed
  assumption: sail.modification_issues_id
  en: An order that gets a new id when it is modified is still one order.
  fr: Un ordre qui reçoit un nouvel identifiant à sa modification reste un seul ordre.
DC-GAP:
  source: sail-1.21
  section: "Gap sequence id"
  basis: assumed
  assumption: dropcopy.session
  en: A Drop Copy client that sees the gap counter jump logs on again.
  fr: Un client Drop Copy qui voit sauter le compteur de pertes se reconnecte.
