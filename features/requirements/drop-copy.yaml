DC-VERSION:
  source: mx-a4
  section: "Aperçu: Drop Copy"
  basis: notice
  en: The client logs on to Drop Copy with version A4 of SAIL, and asks for every message about orders and trades.
  fr: Le logiciel se connecte à Drop Copy avec la version A4 de SAIL, et demande tous les messages sur les ordres et les opérations.
DC-EVERYTHING:
  source: mx-a4
  section: "Aperçu: Drop Copy"
  basis: notice
  en: Drop Copy is not filtered. The client takes in the orders and fills of every trader and account type of the firm.
  fr: Drop Copy n’est pas filtré. Le logiciel intègre les ordres et les exécutions de tous les négociateurs et types de comptes de la firme.
DC-KE:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client shows each order that Drop Copy confirms (KE).
  fr: Le logiciel affiche chaque ordre que Drop Copy confirme (KE).
DC-KM:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client applies each modification that Drop Copy confirms (KM).
  fr: Le logiciel applique chaque modification que Drop Copy confirme (KM).
DC-KZ:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client closes each order whose cancellation Drop Copy confirms (KZ).
  fr: Le logiciel ferme chaque ordre dont Drop Copy confirme l’annulation (KZ).
DC-NZ:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client closes each order that market control, the system or a supervisor has cancelled (NZ).
  fr: Le logiciel ferme chaque ordre annulé par la surveillance, le système ou un superviseur (NZ).
DC-NT:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client books each execution that Drop Copy reports (NT).
  fr: Le logiciel inscrit chaque exécution que Drop Copy signale (NT).
DC-NL:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client books each leg of a strategy's execution (NL).
  fr: Le logiciel inscrit chaque volet de l’exécution d’une stratégie (NL).
DC-NX:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client takes back an execution that is cancelled (NX).
  fr: Le logiciel retire une exécution annulée (NX).
DC-NY:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client takes back each leg of an execution that is cancelled (NY).
  fr: Le logiciel retire chaque volet d’une exécution annulée (NY).
DC-QUOTE-MESSAGES:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: On the orders and quotes channel, the client asks for the four messages about quotes (JP, KG, NP and NE), stays logged on through each, and lets none change an order or a position.
  fr: Sur le canal d’ordres et de cotes, le logiciel demande les quatre messages sur les cotes (JP, KG, NP et NE), reste connecté à leur réception, et n’en laisse aucun modifier un ordre ou une position.
DC-QUOTES-CHANNEL:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client follows orders, trades and legs on the orders and quotes channel as it does on the orders channel.
  fr: Le logiciel suit les ordres, les opérations et les volets sur le canal d’ordres et de cotes comme sur le canal d’ordres.
DC-NP:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client knows which quotes a global cancel of either kind has removed (NP).
  fr: Le logiciel sait quelles cotes l’une ou l’autre annulation globale a retirées (NP).
  untestable:
    en: The layout of JP is not public, so a Drop Copy client cannot be told which quotes stand, or be asked for them.
    fr: Le format de JP n’est pas public; on ne peut donc ni dire à un logiciel Drop Copy quelles cotes sont actives, ni les lui demander.
DC-KG:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client knows that a market maker has cancelled its quotes (KG).
  fr: Le logiciel sait qu’un mainteneur de marché a annulé ses cotes (KG).
  untestable:
    en: The layout of JP is not public, so a Drop Copy client cannot be told which quotes stand, or be asked for them.
    fr: Le format de JP n’est pas public; on ne peut donc ni dire à un logiciel Drop Copy quelles cotes sont actives, ni les lui demander.
DC-JP:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client knows of each bulk quote that the exchange has received (JP).
  fr: Le logiciel connaît chaque cotation multiple que la bourse a reçue (JP).
  untestable:
    en: The layout of JP is not public, so a Drop Copy client cannot be told which quotes stand, or be asked for them.
    fr: Le format de JP n’est pas public; on ne peut donc ni dire à un logiciel Drop Copy quelles cotes sont actives, ni les lui demander.
DC-NE:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: The client knows which instruments the next cancellation of quotes leaves out (NE).
  fr: Le logiciel sait quels instruments sont exclus de la prochaine annulation de cotes (NE).
  untestable:
    en: The layout of JP is not public, so a Drop Copy client cannot be told which quotes stand, or be asked for them.
    fr: Le format de JP n’est pas public; on ne peut donc ni dire à un logiciel Drop Copy quelles cotes sont actives, ni les lui demander.
DC-BANDWIDTH:
  source: mx-a4
  section: "1.1.1"
  basis: notice
  en: The client takes in a burst of 10,000 messages, and loses none.
  fr: Le logiciel absorbe une rafale de 10 000 messages sans en perdre.
DC-LINE:
  source: mx-a4
  edition: notices
  section: "1.1.1"
  basis: notice
  attestation: yes
  en: The firm's line can carry its whole Drop Copy flow. The sizing guide is 800 bit/s for each order and 2,500 bit/s for each 10 quotes.
  fr: La ligne de la firme peut porter tout son flux Drop Copy. Le guide prévoit 800 bit/s par ordre et 2 500 bit/s par 10 cotes.
DC-RECOVERY:
  source: mxcert
  section: "The client's records"
  basis: own
  en: After a disconnection, a Drop Copy client has every order and fill of the firm, each once.
  fr: Après une déconnexion, un logiciel Drop Copy a chaque ordre et chaque exécution de la firme, une seule fois.
DC-BOTH-CHANNELS:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: Orders and executions come on both channels, so a client that reads both counts each once.
  fr: Les ordres et les exécutions passent par les deux canaux; un logiciel qui lit les deux les compte une seule fois.
DC-QUANTITY:
  source: mx-a4
  section: "1.1"
  basis: notice
  en: After the confirmation of a change to a partly filled order, the client keeps its fills and shows what remains open.
  fr: Après la confirmation d’une modification d’un ordre partiellement exécuté, le logiciel en conserve les exécutions et affiche ce qui reste au registre.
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
  fr: Un logiciel Drop Copy qui voit sauter le compteur de pertes se reconnecte.
