# Strategies that the client asks the exchange to list.

strategy.named: {en: "the strategy {strategy}", fr: "la stratégie {strategy}"}
strategy.legs: {en: "the legs of the strategy {strategy}", fr: "les volets de la stratégie {strategy}"}
strategy.no_legs: {en: no legs, fr: aucun volet}

strategy.fate_known:
  en: The client knows what became of the strategy {strategy}
  fr: Le logiciel sait ce qu’est devenue la stratégie {strategy}
  en_failed: The client is wrong about what became of the strategy {strategy}
  fr_failed: Le logiciel se trompe sur ce qu’est devenue la stratégie {strategy}
strategy.pending: {en: pending, fr: en attente}
strategy.accepted: {en: "accepted: {legs}", fr: "acceptée : {legs}"}
strategy.rejected: {en: rejected, fr: rejetée}
