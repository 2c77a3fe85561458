# A market maker's quotes.

# What the client sends
quote.its_quotes: {en: its quotes, fr: ses cotes}
quote.its_data: {en: its quote data, fr: ses données de cotation}
quote.cancellation: {en: the cancellation of its quotes, fr: l’annulation de ses cotes}
quote.carries_id:
  en: A bulk quote carries the id that the exchange gave for its group
  fr: Une cotation multiple porte l’identifiant que la bourse a donné pour son groupe
  en_failed: The client sends a bulk quote with the wrong group or quote id
  fr_failed: Le logiciel envoie une cotation multiple dont le groupe ou l’identifiant est faux
quote.id: {en: "group {group}, quote id {id}", fr: "groupe {group}, identifiant de cotation {id}"}

# What the client shows
quote.match_ledger:
  en: The client's quotes match the ledger
  fr: Les cotes du logiciel concordent avec le grand livre
  en_failed: The client's quotes differ from the ledger
  fr_failed: Les cotes du logiciel diffèrent du grand livre
quote.fate_shown:
  en: The client shows its quotes in {instrument} as {fate}
  fr: Le logiciel donne à ses cotes sur {instrument} l’état « {fate} »
  en_failed: The client is wrong about its quotes in {instrument}, which it should show as {fate}
  fr_failed: Le logiciel affiche mal ses cotes sur {instrument}, dont l’état est « {fate} »
quote.open: {en: open, fr: au registre}
quote.pending_cancel: {en: pending cancellation, fr: en attente d’annulation}
quote.removed: {en: removed, fr: retiré}

# One side of a quote
quote.side: {en: "{instrument} {side}: {state}", fr: "{instrument}, {side} : {state}"}
quote.bid: {en: bid, fr: côté acheteur}
quote.ask: {en: ask, fr: côté vendeur}
quote.standing: {en: "{quantity} at {price}", fr: "{quantity} à {price}"}
quote.pending: {en: "{side}, pending cancellation", fr: "{side}, en attente d’annulation"}
quote.none: {en: no quotes, fr: aucune cote}
