stamp.session:
  set_in: dialect stamp-orders
  en: STAMP order entry uses the feeds' frame, with a sign-on, sign-off, heartbeat, probe, numbering, recovery and reject of mxcert's own design.
  fr: La saisie d’ordres STAMP utilise la trame des fils de données; l’ouverture et la fermeture de session, le signal de présence, la sonde, la numérotation, la reprise et le rejet sont de la conception de mxcert.
  origin: The real session is not public. The A4 notice says only that a client can ask to log off.
stamp.sign_on_retries:
  value: 3
  en: After a refused STAMP sign-on, a client tries again at most this many times in the next second.
  fr: Après le refus d’une ouverture de session STAMP, un logiciel réessaie au plus ce nombre de fois dans la seconde qui suit.
  origin: Good practice; no published rule.
stamp.layouts:
  set_in: dialect stamp-orders
  en: STAMP requests and reports hold the fields that mxcert lists. The exchange numbers each order, renumbers it on each modification, and gives no coded reason for a removal.
  fr: Les demandes et les rapports STAMP contiennent les champs que mxcert énumère. La bourse numérote chaque ordre, le renumérote à chaque modification et ne donne aucun motif codé pour un retrait.
  origin: Inferred from the confirmations and trades that public readers of TMX's feeds decode.
stamp.mx_instruments:
  set_in: dialect mx-stamp
  en: Over STAMP, an MX instrument is named by its symbol alone, a price may be negative, and tags of mxcert's own mark a closing order and a strategy's legs.
  fr: Par STAMP, un instrument de MX est désigné par son seul symbole, un prix peut être négatif, et des balises propres à mxcert marquent un ordre de liquidation et les volets d’une stratégie.
  origin: Nothing is public about how MX names instruments in STAMP.
stamp.short_sale:
  set_in: dialect tsx-stamp
  en: Over STAMP, a short sale has the business action ShortSell in place of Sell, in the order, its changes, its cancel and their confirmations.
  fr: Par STAMP, une vente à découvert porte l’action `ShortSell` au lieu de `Sell`, dans l’ordre, ses modifications, son annulation et leurs confirmations.
  origin: No public source gives the value. The word is ours, placed where FIX has the side.
stamp.dropped_line_removes_orders:
  value: yes
  choices: [yes, no]
  en: A STAMP line that drops without a sign-off removes its While Connected orders, as a SAIL or FIX line does.
  fr: Une ligne STAMP coupée sans fermeture de session entraîne le retrait de ses ordres While Connected, comme une ligne SAIL ou FIX.
  origin: The A4 notice names STAMP for a requested disconnection, but only SAIL and FIX for an unrequested one.
stamp.pending_before_removal:
  value: yes
  choices: [yes, no]
  en: A While Connected order that is removed on disconnection is reported over STAMP as pending, then as cancelled.
  fr: Un ordre While Connected retiré à la déconnexion est signalé par STAMP comme en attente, puis comme annulé.
  origin: Section 3.1 of the A4 notice lists Pending among the While Connected values, without saying when it is sent.
stamp.feed_over_tcp:
  set_in: dialect tsx-feed
  en: The feed, requests for retransmission and their answers share one TCP connection, which begins with every stock's status.
  fr: Le fil, les demandes de retransmission et leurs réponses partagent une connexion TCP, qui commence par l’état de chaque titre.
  origin: The real feed is a broadcast, with retransmission on separate channels. One connection needs no multicast and loses nothing by chance.
stamp.profile_guards_orders:
  value: yes
  choices: [yes, no]
  en: Whether a STAMP profile without the risk tools has its While Connected orders refused. If not, they are taken, and confirmed as day orders.
  fr: Indique si les ordres While Connected d’un profil STAMP sans outils de risque sont refusés. Sinon, ils sont acceptés et confirmés comme des ordres d’un jour.
  origin: For FIX, the A4 notice has the profile enable the feature and its confirmations. For STAMP it names only the confirmations.
stamp.cfo_volume:
  value: total
  choices: [total, remaining]
  en: Whether the volume in a STAMP modification is the order's new total, or what is to remain open.
  fr: Indique si le volume d’une modification STAMP est le nouveau total de l’ordre ou ce qui doit rester au registre.
  origin: The layout of STAMP's requests is not public.
stamp.corrections:
  value: replace
  choices: [replace, cancel_first]
  en: Whether a corrected trade is reported to its owner as one trade that names the one it replaces, or as a cancellation and then a new trade.
  fr: Indique si une opération corrigée est signalée à son titulaire par une seule opération qui désigne celle qu’elle remplace, ou par une annulation suivie d’une nouvelle opération.
  origin: Public readers of TMX's feeds name the two tags, but not how they are used.
