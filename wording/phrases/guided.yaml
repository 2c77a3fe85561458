# The page of a guided run. A prompt has a title, and a phrase ending in .how that says how to go about it.

guide.page.mode: {en: guided run, fr: essai guidé}
guide.page.other_language: {en: Français, fr: English}
guide.page.add: {en: Add a row, fr: Ajouter une ligne}
guide.page.add_card: {en: Add another entry, fr: Ajouter une autre fiche}
guide.page.remove_card: {en: Remove this entry, fr: Retirer cette fiche}
guide.page.remove: {en: Remove this row, fr: Retirer cette ligne}

guide.button.submit: {en: Send my answer, fr: Envoyer ma réponse}
guide.button.ready: {en: My client is ready, fr: Mon logiciel est prêt}
guide.button.done: {en: I have done it, fr: C’est fait}
guide.button.refused: {en: My client refuses, fr: Mon logiciel refuse}
guide.button.unsupported: {en: My client has no such feature, fr: Mon logiciel n’a pas cette fonction}
guide.button.failed: {en: It failed, fr: Cela a échoué}
guide.button.next: {en: Next, fr: Suivant}
guide.button.retry: {en: Start this scenario again, fr: Reprendre ce scénario}
guide.button.skip: {en: Skip it, fr: Le sauter}
guide.button.break: {en: Take a break, fr: Faire une pause}
guide.button.finish: {en: Finish and write the report, fr: Terminer et produire le rapport}
guide.button.go_on: {en: Go on with the full suite, fr: Poursuivre avec la suite complète}

# The course of a run
guide.identify: {en: "Which client is this?", fr: "De quel logiciel s’agit-il?"}
guide.identify.how:
  en: Name the trading software on trial, and tick what it speaks and what it can do. The report will say so.
  fr: Nommez le logiciel de négociation à l’essai, puis cochez ses protocoles et ses fonctions. Le rapport en fera état.
guide.kind.mx-fix: {en: MX orders by FIX (mx-fix), fr: Ordres MX par FIX (mx-fix)}
guide.kind.mx-sail: {en: MX orders by SAIL (mx-sail), fr: Ordres MX par SAIL (mx-sail)}
guide.kind.mx-dropcopy: {en: MX’s Drop Copy (mx-dropcopy), fr: Drop Copy de MX (mx-dropcopy)}
guide.kind.mx-stamp: {en: MX orders by STAMP (mx-stamp), fr: Ordres MX par STAMP (mx-stamp)}
guide.kind.tsx-fix: {en: TSX orders by FIX (tsx-fix), fr: Ordres TSX par FIX (tsx-fix)}
guide.kind.tsx-stamp: {en: TSX orders by STAMP (tsx-stamp), fr: Ordres TSX par STAMP (tsx-stamp)}
guide.kind.tsx-feed: {en: TSX market data (tsx-feed), fr: Données de marché TSX (tsx-feed)}
guide.place: {en: "Scenario {number} of {total} · {part}", fr: "Scénario {number} sur {total} · {part}"}
guide.time_left: {en: "About {span} left", fr: "Il reste environ {span}"}
guide.seconds: {en: ["{count} second", "{count} seconds"], fr: ["{count} seconde", "{count} secondes"]}
guide.minutes: {en: ["{count} minute", "{count} minutes"], fr: ["{count}\_minute", "{count}\_minutes"]}
guide.hours: {en: "{count} hours", fr: "{count} heures"}
guide.watching: {en: One moment, fr: Un instant}
guide.watching.how:
  en: mxcert is watching what your client sends. There is nothing for you to do just now.
  fr: mxcert observe ce que votre logiciel envoie. Vous n’avez rien à faire pour le moment.
guide.by_wire:
  en: "{how} This page moves on by itself when the exchange hears from your client."
  fr: "{how} La page avance d’elle-même dès que la bourse reçoit le message de votre logiciel."
guide.carry_on:
  en: The exchange has your first message. Carry on until the trade is complete, and this page will move on by itself.
  fr: La bourse a reçu votre premier message. Poursuivez jusqu’à ce que l’opération soit conclue; la page avancera d’elle-même.
guide.hung_up: {en: "The last connection ended: {why}", fr: "La dernière connexion a pris fin : {why}"}
guide.just_passed: {en: "The last scenario passed: {title}", fr: "Le scénario précédent est réussi : {title}"}
guide.outcome: {en: "{status}: {id}", fr: "{status} : {id}"}
guide.outcome.typed:
  en: >-
    What you typed is not what the exchange’s records call for. The report will give both, and this page does not.
    If you made a slip, start this scenario again. If you copied your screen rightly, go on.
  fr: >-
    Ce que vous avez saisi ne concorde pas avec les registres de la bourse. Le rapport donnera les deux, mais pas cette page.
    Si vous avez fait une faute de frappe, reprenez ce scénario. Si vous avez bien recopié votre écran, continuez.
guide.outcome.wire:
  en: If you made a slip, start this scenario again. The report notes each further attempt.
  fr: Si vous avez fait une fausse manœuvre, reprenez ce scénario. Le rapport note chaque nouvelle tentative.
guide.script_done: {en: You have finished the essential script, fr: Vous avez terminé le script essentiel}
guide.script_done.how:
  en: >-
    You can stop here, and the report will say that the full suite was not run.
    The full suite has {count} more scenarios, which would take about {span}.
  fr: >-
    Vous pouvez vous arrêter ici; le rapport dira que la suite complète n’a pas été exécutée.
    Elle compte {count} autres scénarios, qui prendraient environ {span}.
guide.paused: {en: Paused, fr: En pause}
guide.paused.how:
  en: "What you have finished is saved. Carry on with: {command}"
  fr: "Ce que vous avez terminé est enregistré. Pour reprendre : {command}"
guide.verdict: {en: "Verdict: {verdict}", fr: "Résultat : {verdict}"}
guide.verdict.how: {en: "{answer} The report is {path}", fr: "{answer} Le rapport se trouve ici : {path}"}

# Sessions
guide.set_up: {en: Set up your client, fr: Réglez votre logiciel}
guide.set_up.how:
  en: Give it these settings. There is no need to clear its orders, its positions or its sequence numbers.
  fr: Donnez-lui ces réglages. Inutile d’effacer ses ordres, ses positions ou ses numéros de séquence.
guide.begin: {en: Start with a clean client, fr: Repartez d’un logiciel à neuf}
guide.begin.how:
  en: Disconnect, clear its orders and positions, and set its sequence numbers back to 1. Give it these settings, and do not log on yet.
  fr: Déconnectez-le, effacez ses ordres et ses positions, et remettez ses numéros de séquence à 1. Donnez-lui ces réglages, sans ouvrir de session.
guide.own_password: {en: as in your configuration, fr: celui de votre configuration}
guide.connect: {en: "Log on to {session}", fr: "Ouvrez la session {session}"}
guide.connect.how:
  en: This page moves on when the exchange sees the logon.
  fr: La page avance dès que la bourse voit la demande d’ouverture de session.
guide.connect.reset:
  en: Ask for both sequence numbers to start again at 1
  fr: Demandez que les deux numéros de séquence repartent à 1
guide.disconnect: {en: "Log off from {session}", fr: "Fermez la session {session}"}
guide.disconnect.how:
  en: Use your client’s usual way of ending the session, and stay off until this page asks you to log on.
  fr: Fermez-la de la façon habituelle, et ne la rouvrez pas avant que cette page le demande.
guide.restart: {en: Restart your client, fr: Redémarrez votre logiciel}
guide.restart.how:
  en: Stop it without logging off, and start it again. Do not log on yet.
  fr: Arrêtez-le sans fermer la session, puis relancez-le. N’ouvrez pas encore de session.
guide.clock: {en: Move your client’s clock, fr: Avancez l’horloge de votre logiciel}
guide.clock.how:
  en: Set it to this market time, and let it act on whatever has fallen due.
  fr: Réglez-la sur cette heure du marché, et laissez le logiciel faire ce qui est venu à échéance.
guide.fact.check: {en: check, fr: vérification}
guide.fact.session: {en: session, fr: session}
guide.fact.host: {en: address, fr: adresse}
guide.fact.port: {en: TCP port, fr: port TCP}
guide.fact.sender_comp_id: {en: your id (SenderCompID), fr: votre identifiant (SenderCompID)}
guide.fact.target_comp_id: {en: the exchange’s id (TargetCompID), fr: identifiant de la bourse (TargetCompID)}
guide.fact.user_id: {en: user id, fr: identifiant d’utilisateur}
guide.fact.password: {en: password, fr: mot de passe}
guide.fact.firm: {en: firm, fr: firme}
guide.fact.trader: {en: trader, fr: négociateur}
guide.fact.broker: {en: broker number, fr: numéro de courtier}
guide.fact.heartbeat: {en: heartbeat interval, fr: intervalle des signaux de présence}
guide.fact.market_time: {en: market time now, fr: heure actuelle du marché}

# Orders
guide.buy: {en: buy, fr: achetez}
guide.sell: {en: sell, fr: vendez}
guide.deal: {en: "{side} {quantity} {instrument}", fr: "{side} {quantity} {instrument}"}
guide.deal_at: {en: "{side} {quantity} {instrument} at {price}", fr: "{side} {quantity} {instrument} à {price}"}
guide.order: {en: "{order} ({what})", fr: "{order} ({what})"}
guide.contract: {en: "{root} {kind} that expires in {month}", fr: "{kind} {root}, échéance {month}"}
guide.strike: {en: "strike {strike}", fr: "prix de levée {strike}"}
guide.codes: {en: "group {group}, instrument code {code}", fr: "groupe {group}, code d’instrument {code}"}
guide.enter: {en: "Enter order {order}", fr: "Saisissez l’ordre {order}"}
guide.enter.how:
  en: If your client will not take the order as it stands, say so below, and do not alter the order.
  fr: Si votre logiciel n’accepte pas l’ordre tel quel, dites-le ci-dessous, sans rien changer à l’ordre.
guide.modify: {en: "Modify order {order}", fr: "Modifiez l’ordre {order}"}
guide.modify.how: {en: Leave every other term as it is., fr: Ne changez aucune autre condition.}
guide.modify.quantity:
  en: "Make its total {value}, counting what has traded"
  fr: "Portez sa quantité totale à {value}, y compris ce qui est déjà exécuté"
guide.modify.price: {en: "Change its price to {value}", fr: "Portez son prix à {value}"}
guide.modify.duration: {en: "Change its duration to {value}", fr: "Donnez-lui cette durée : {value}"}
guide.cancel: {en: "Cancel order {order}", fr: "Annulez l’ordre {order}"}
guide.cancel.how:
  en: Send the cancel once. If your client will not send it, say so below.
  fr: N’envoyez l’annulation qu’une fois. Si votre logiciel ne veut pas l’envoyer, dites-le ci-dessous.
guide.live_orders: {en: Ask for your live orders, fr: Demandez vos ordres actifs}
guide.live_orders.how:
  en: Have your client ask the exchange for the list of the trader’s live orders.
  fr: Faites demander à la bourse, par votre logiciel, la liste des ordres actifs du négociateur.

# Global cancels, quotes and strategies
guide.global_cancel: {en: "Send global cancel {ref}", fr: "Envoyez l’annulation globale {ref}"}
guide.global_cancel.how:
  en: Use one global cancel with these filters. Do not cancel the orders one by one.
  fr: Utilisez une annulation globale avec ces filtres. N’annulez pas les ordres un à un.
guide.cancels.all: {en: Cancel orders and quotes, fr: Annulez les ordres et les cotes}
guide.cancels.quotes: {en: Cancel quotes only, fr: N’annulez que les cotes}
guide.cancels.orders: {en: Cancel orders only, fr: N’annulez que les ordres}
guide.cancels.stop_orders: {en: Cancel stop orders only, fr: N’annulez que les ordres stop}
guide.cancels.market_orders: {en: Cancel market orders only, fr: N’annulez que les ordres au mieux}
guide.whole_firm: {en: the whole firm, fr: toute la firme}
guide.fact.where: {en: instruments, fr: instruments visés}
guide.fact.accounts: {en: account types, fr: types de compte}
guide.quote_data: {en: "Set the account for your quotes in group {group}", fr: "Fixez le compte de vos cotes du groupe {group}"}
guide.quote_data.how:
  en: Send these clearing details to the exchange. They hold for the quotes that follow.
  fr: Envoyez ces données de compensation à la bourse. Elles valent pour les cotes qui suivent.
guide.quote: {en: "Send a bulk quote in group {group}", fr: "Envoyez une cotation multiple dans le groupe {group}"}
guide.quote.how:
  en: Send these sides together, and leave every other side as it is.
  fr: Envoyez ces côtés ensemble, sans toucher aux autres.
guide.quote.buy: {en: "Bid {price} for {quantity} {instrument}", fr: "Cotez à l’achat {quantity} {instrument} à {price}"}
guide.quote.sell: {en: "Offer {quantity} {instrument} at {price}", fr: "Cotez à la vente {quantity} {instrument} à {price}"}
guide.quote.no_buy: {en: "Pull your bid in {instrument}", fr: "Retirez votre cote à l’achat sur {instrument}"}
guide.quote.no_sell: {en: "Pull your offer in {instrument}", fr: "Retirez votre cote à la vente sur {instrument}"}
guide.cancel_quotes: {en: "Pull all of your quotes in group {group}", fr: "Retirez toutes vos cotes du groupe {group}"}
guide.cancel_quotes.how: {en: Use one request for the whole group., fr: Utilisez une seule demande pour tout le groupe.}
guide.on_disconnection:
  en: Tell the exchange what to do if your line drops
  fr: Dites à la bourse quoi faire si votre ligne tombe
guide.on_disconnection.how:
  en: Send this as the trader’s disconnection instruction.
  fr: Envoyez ce choix comme instruction de déconnexion du négociateur.
guide.quotes_go: {en: Cancel my quotes, fr: Annuler mes cotes}
guide.quotes_stay: {en: Leave my quotes in the book, fr: Laisser mes cotes au registre}
guide.strategy: {en: "Ask the exchange to list the strategy {symbol}", fr: "Demandez à la bourse d’inscrire la stratégie {symbol}"}
guide.strategy.how:
  en: "These are its legs, for one that is bought. This page will call it {symbol}."
  fr: "Ce sont ses volets, pour l’achat d’une stratégie. Cette page l’appellera {symbol}."

# Tickets, crosses and blocks
guide.fact.order: {en: "order {order}", fr: "ordre {order}"}
guide.reference: {en: "reference {ref}", fr: "référence {ref}"}
guide.account: {en: "account {account} ({type}, to {effect})", fr: "compte {account} ({type}, {effect})"}
guide.owner: {en: "beneficial owner {owner}", fr: "propriétaire véritable {owner}"}
guide.taken: {en: "taken just now by {by}", fr: "reçu à l’instant par {by}"}
guide.taken_at: {en: "taken by {by} at {at}", fr: "reçu par {by} le {at}"}
guide.consents: {en: consent to pre-negotiation is on file, fr: consentement à la prénégociation obtenu}
guide.no_consent: {en: no consent to pre-negotiation, fr: aucun consentement à la prénégociation}
guide.shows: {en: "asks to show only {shown}", fr: "demande de n’afficher que {shown}"}
guide.special: {en: "special instruction: {text}", fr: "instruction particulière : {text}"}
guide.labelled: {en: "Order {order}: {deal}", fr: "Ordre {order} : {deal}"}
guide.originating: {en: "Order {order}, which came first: {deal}", fr: "Ordre initial {order} : {deal}"}
guide.opposite: {en: "Order {order}, on the other side: {deal}", fr: "Ordre de sens contraire {order} : {deal}"}
guide.receive: {en: "Write up order {order}, and do not send it yet", fr: "Consignez l’ordre {order}, sans l’envoyer"}
guide.receive.how:
  en: Record it in your client as a limit order for the day, under its reference.
  fr: Consignez-le dans votre logiciel, sous sa référence, comme ordre d’un jour à cours limité.
guide.cross: {en: "Work cross {ref}", fr: "Exécutez l’application {ref}"}
guide.cross.how:
  en: Have your client trade these limit orders with each other, as the exchange’s rules allow. If it refuses, say so below.
  fr: Faites apparier ces ordres à cours limité par votre logiciel, selon les règles de la bourse. S’il refuse, dites-le ci-dessous.
guide.prearranged: {en: "Work pre-arranged trade {ref}", fr: "Exécutez l’opération pré-arrangée {ref}"}
guide.prearranged.how:
  en: Have your client work your side, as the exchange’s rules allow. If it refuses, say so below.
  fr: Faites exécuter votre côté par votre logiciel, selon les règles de la bourse. S’il refuse, dites-le ci-dessous.
guide.they_follow: {en: "Firm {firm} will enter the other side", fr: "La firme {firm} saisira l’ordre de sens contraire"}
guide.they_led: {en: "Firm {firm} has just entered the first order", fr: "La firme {firm} vient de saisir l’ordre initial"}
guide.seek_guarantee:
  en: Ask the market official for the 50% guarantee
  fr: Demandez la garantie de 50 % à l’officiel du marché
guide.fact.option_class: {en: class of option, fr: classe d’options}
guide.fact.bids: {en: bids in the book, fr: offres d’achat au registre}
guide.fact.offers: {en: offers in the book, fr: offres de vente au registre}
guide.granted: {en: "The market official grants the guarantee for {ref}", fr: "L’officiel du marché accorde la garantie pour {ref}"}
guide.granted.how:
  en: >-
    The residual quantity is {residual}, and the market makers take {taken} of it. Their orders are in the book.
    Give your client this answer, and have it finish the cross.
  fr: >-
    La quantité résiduelle est de {residual}, dont les mainteneurs de marché prennent {taken}. Leurs ordres sont au registre.
    Transmettez cette réponse à votre logiciel, et faites-lui terminer l’application.
guide.not_granted: {en: "The market official gives no guarantee for {ref}", fr: "L’officiel du marché n’accorde pas la garantie pour {ref}"}
guide.not_granted.how:
  en: "The residual quantity is {residual}. Give your client this answer, and have it finish the cross without the guarantee."
  fr: "La quantité résiduelle est de {residual}. Transmettez cette réponse à votre logiciel, et faites-lui terminer l’application sans garantie."
guide.block: {en: "Report block trade {ref}", fr: "Déclarez l’opération en bloc {ref}"}
guide.block.how:
  en: You have agreed this block with another firm. Have your client make out the report for the market official. If it refuses, say so below.
  fr: Vous avez conclu ce bloc avec une autre firme. Faites préparer par votre logiciel le rapport à l’officiel du marché. S’il refuse, dites-le ci-dessous.
guide.type.calendar_spread: {en: calendar spread, fr: écart calendaire}
guide.type.inter-commodity_spread: {en: inter-commodity spread, fr: écart entre produits}
guide.type.vertical_spread: {en: vertical spread, fr: écart vertical}
guide.party:
  en: "{participant_name} ({participant_id}), cleared by {clearing_member_name} ({clearing_member_id})"
  fr: "{participant_name} ({participant_id}), dont le membre compensateur est {clearing_member_name} ({clearing_member_id})"
guide.fact.agreed_at: {en: agreed at, fr: heure de la conclusion}
guide.fact.own_firm: {en: your firm, fr: votre firme}
guide.fact.other_firm: {en: the other firm, fr: l’autre firme}
guide.fact.contact: {en: your telephone and email, fr: votre téléphone et votre courriel}
guide.early_close: {en: Today is an early closing day, fr: La séance ferme plus tôt aujourd’hui}
guide.early_close.how:
  en: "Tell your client that money market and bond products close at {at}."
  fr: "Indiquez à votre logiciel que les produits du marché monétaire et obligataire ferment à {at}."
guide.validated: {en: "The market official validates block {ref}", fr: "L’officiel du marché valide le bloc {ref}"}
guide.validated.how: {en: Record the validation in your client., fr: Consignez la validation dans votre logiciel.}
guide.declined: {en: "The market official declines block {ref}", fr: "L’officiel du marché refuse le bloc {ref}"}
guide.declined.how: {en: Record the refusal in your client., fr: Consignez le refus dans votre logiciel.}

# Questions
guide.ask.state: {en: Type what your client shows, fr: Recopiez ce qu’affiche votre logiciel}
guide.ask.state.how:
  en: >-
    Copy this scenario’s orders and fills, and your whole positions, even if you think that they are wrong.
    Your last answer is filled in, so change only what has changed. Leave out a fill that is shown as busted.
  fr: >-
    Recopiez les ordres et les exécutions de ce scénario, ainsi que vos positions totales, même s’ils vous semblent faux.
    Votre dernière réponse est reprise : ne changez que ce qui a changé. Omettez une exécution montrée comme annulée.
guide.ask.positions: {en: "What positions does your client show now?", fr: "Quelles positions votre logiciel affiche-t-il en ce moment?"}
guide.ask.positions.how:
  en: The next scenario is judged on how it changes them. If your client is flat, leave the table empty.
  fr: Le prochain scénario sera jugé sur ce qu’il y change. Si votre logiciel n’a aucune position, laissez le tableau vide.
guide.ask.sessions: {en: "Does your client show that it is logged on?", fr: "Votre logiciel montre-t-il sa session comme ouverte?"}
guide.ask.sessions.how: {en: Answer from its screen., fr: Répondez d’après son écran.}
guide.ask.feed_before:
  en: Bring the market data up to date, before the next scenario
  fr: Mettez les données de marché à jour, avant le prochain scénario
guide.ask.feed: {en: Type the market data that your client shows, fr: Recopiez les données de marché qu’affiche votre logiciel}
guide.ask.feed.how:
  en: Your last answer is filled in, so change only what has changed. Leave a box blank if your client shows nothing for it.
  fr: "Votre dernière réponse est reprise : ne changez que ce qui a changé. Laissez une case vide si votre logiciel n’y affiche rien."
guide.ask.global_cancels: {en: "What has become of your global cancels?", fr: "Qu’est-il advenu de vos annulations globales?"}
guide.ask.global_cancels.how:
  en: Give the status that your client shows for each request.
  fr: Indiquez l’état que votre logiciel affiche pour chaque demande.
guide.ask.phases: {en: Type the trading phases that your client shows, fr: Recopiez les phases de négociation qu’affiche votre logiciel}
guide.ask.phases.how:
  en: Give each instrument group for which your client shows a phase.
  fr: Indiquez chaque groupe d’instruments pour lequel votre logiciel affiche une phase.
guide.ask.quotes: {en: Type the quotes that your client shows, fr: Recopiez les cotes qu’affiche votre logiciel}
guide.ask.quotes.how:
  en: Give each side as the exchange last confirmed it. A side that has gone has an open quantity of 0.
  fr: Indiquez chaque côté tel que la bourse l’a confirmé en dernier. Un côté retiré a un solde de 0.
guide.ask.forbidden_instruments: {en: "Which instruments does your client show as forbidden?", fr: "Quels instruments votre logiciel montre-t-il comme interdits?"}
guide.ask.forbidden_instruments.how:
  en: Leave out those whose whole group is halted or closed.
  fr: Omettez ceux dont tout le groupe est arrêté ou fermé.
guide.ask.strategies: {en: "What has become of your new strategies?", fr: "Qu’est-il advenu de vos nouvelles stratégies?"}
guide.ask.strategies.how:
  en: For one that is listed, give the legs that your client shows for it.
  fr: Pour une stratégie inscrite, indiquez les volets que votre logiciel affiche.
guide.ask.guarantee_requests: {en: "What does your client tell the market official?", fr: "Que dit votre logiciel à l’officiel du marché?"}
guide.ask.guarantee_requests.how:
  en: Copy its request for the guarantee. If it has made none, leave no row.
  fr: Recopiez sa demande de garantie. S’il n’en a fait aucune, ne laissez aucune ligne.
guide.ask.block_reports: {en: Copy your client’s block trade report, fr: Recopiez le rapport d’opération en bloc de votre logiciel}
guide.ask.block_reports.how:
  en: Copy each report as your client made it out. If it has made none, leave none here.
  fr: Recopiez chaque rapport tel que votre logiciel l’a préparé. S’il n’en a fait aucun, n’en laissez aucun ici.
guide.ask.export_records: {en: Export your client’s order records, fr: Exportez les dossiers d’ordres de votre logiciel}
guide.ask.export_records.how:
  en: Export them as CSV or JSON. Then either paste the text, or give the file’s path on the machine where mxcert runs.
  fr: Exportez-les en CSV ou en JSON. Collez ensuite le texte, ou indiquez le chemin du fichier sur la machine où mxcert s’exécute.

guide.box.name: {en: name, fr: nom}
guide.box.version: {en: version or build, fr: version ou édition}
guide.box.sessions: {en: what it speaks, fr: ses protocoles}
guide.box.capabilities: {en: what else it can do, fr: ses autres fonctions}
guide.box.ClientState.sessions: {en: sessions, fr: sessions}
guide.box.logged_on: {en: logged on, fr: ouverte}
guide.box.orders: {en: orders, fr: ordres}
guide.box.fills: {en: fills, fr: exécutions}
guide.box.positions: {en: net positions, fr: positions nettes}
guide.box.quotes: {en: quotes, fr: cotes}
guide.box.stocks: {en: stocks, fr: titres}
guide.box.groups: {en: groups, fr: groupes}
guide.box.instruments: {en: forbidden instruments, fr: instruments interdits}
guide.box.requests: {en: requests, fr: demandes}
guide.box.strategies: {en: strategies, fr: stratégies}
guide.box.reports: {en: reports, fr: rapports}
guide.box.lines: {en: "contracts, one line for each leg or order", fr: "contrats, une ligne par volet ou par ordre"}
guide.box.legs: {en: legs, fr: volets}
guide.box.ratio: {en: ratio, fr: proportion}
guide.box.ref: {en: reference, fr: référence}
guide.box.symbol: {en: strategy, fr: stratégie}
guide.box.phase: {en: trading phase, fr: phase de négociation}
guide.box.quantity: {en: quantity, fr: quantité}
guide.box.reason: {en: "if removed, why", fr: "si retiré, pourquoi"}
guide.box.leg: {en: leg of a strategy, fr: volet d’une stratégie}
guide.box.pending_cancel: {en: cancellation pending, fr: annulation en attente}
guide.box.priority: {en: side that has priority, fr: sens prioritaire}
guide.box.reference_price: {en: reference price, fr: cours de référence}
guide.box.month: {en: "expiry year and month", fr: "année et mois d’échéance"}
guide.box.text: {en: the exported text, fr: le texte exporté}
guide.box.path: {en: or the file’s path, fr: ou le chemin du fichier}
guide.box.ReportedOrder.ref: {en: order, fr: ordre}
guide.box.ReportedOrder.order_id: {en: the exchange’s first order id, fr: premier numéro d’ordre de la bourse}
guide.box.ReportedOrder.price: {en: limit price, fr: cours limite}
guide.box.ReportedPosition.quantity: {en: "net quantity, with a minus if short", fr: "quantité nette, négative si vendeur"}
guide.box.ReportedStock.last_sale: {en: "last sale, as displayed", fr: "dernière vente, telle qu’affichée"}
guide.box.ReportedStock.trade_price: {en: exact price of the last trade, fr: cours exact de la dernière opération}

guide.choice.pending: {en: pending, fr: en attente}
guide.choice.accepted: {en: accepted, fr: acceptée}
guide.choice.rejected: {en: rejected, fr: rejetée}
guide.choice.validated: {en: validated, fr: validé}
guide.choice.declined: {en: declined, fr: refusé}
guide.choice.none: {en: neither, fr: aucun}
guide.choice.equity: {en: equity, fr: sur actions}
guide.choice.index: {en: index, fr: sur indice}
guide.choice.bond: {en: bond, fr: sur obligations}
guide.choice.sponsored: {en: sponsored, fr: commanditées}

# What cannot be read
guide.row: {en: "row {row}", fr: "ligne {row}"}
guide.typed.at: {en: "{place}: {why}", fr: "{place} : {why}"}
guide.typed.missing: {en: "fill this in, or remove its row.", fr: "remplissez cette case, ou retirez sa ligne."}
guide.typed.needed: {en: fill this in., fr: remplissez cette case.}
guide.typed.tick: {en: tick at least one., fr: cochez au moins une case.}
guide.typed.one_of: {en: "Give either the text or the path, but not both.", fr: "Donnez le texte ou le chemin, mais pas les deux."}
guide.typed.whole: {en: "“{text}” is not a whole number.", fr: "«\_{text}\_» n’est pas un nombre entier."}
guide.typed.two_ways:
  en: "“{text}” can be read in two ways. Type only the digits of the whole number."
  fr: "«\_{text}\_» peut se lire de deux façons. Ne saisissez que les chiffres du nombre entier."
guide.typed.price: {en: "“{text}” is not a price.", fr: "«\_{text}\_» n’est pas un prix."}
guide.typed.moment:
  en: "“{text}” is not a date and a time with seconds, such as 2014-12-31 23:59:59."
  fr: "«\_{text}\_» n’est pas une date et une heure avec les secondes, comme 2014-12-31 23:59:59."
guide.typed.month:
  en: "“{text}” is not a year and a month, such as 2014-12."
  fr: "«\_{text}\_» n’est pas une année et un mois, comme 2014-12."
guide.typed.symbol:
  en: "this market has no “{text}”. Use the symbol that this page uses. If your client really shows another instrument, send your answer again."
  fr: "ce marché n’a pas de «\_{text}\_». Utilisez le symbole qu’emploie cette page. Si votre logiciel affiche vraiment un autre instrument, renvoyez votre réponse."
