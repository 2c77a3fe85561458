FEED-RECONCILE:
  source: mxcert
  section: "Always-on checks"
  basis: published
  always_on: yes
  en: At the end of a feed scenario, the client's market data equals what was published.
  fr: À la fin d’un scénario du fil, les données de marché du client égalent ce qui a été publié.
FEED-STATUS:
  source: stamp-readers
  section: "Stock status"
  basis: published
  en: A stock status gives the current state of one stock.
  fr: Un état du titre donne la situation actuelle d’un seul titre.
FEED-BUST:
  source: stamp-readers
  section: "Trade report"
  basis: published
  en: A trade report can cancel an earlier trade.
  fr: Un rapport d’opération peut annuler une opération antérieure.
FEED-CORRECTION:
  source: mxcert
  section: "The TSX feed"
  basis: assumed
  assumption: stamp.layouts
  en: A corrected trade replaces the one that it names.
  fr: Une opération corrigée remplace celle qu’elle désigne.
FEED-STREAM:
  source: stamp-readers
  section: "Transport frame"
  basis: published
  en: A packet ends where its frame says, however the network splits or joins it.
  fr: Un paquet finit là où sa trame l’indique, peu importe comment le réseau le scinde ou le regroupe.
FEED-PIECES:
  source: stamp-readers
  section: "Transport frame"
  basis: published
  en: A message may be sent in pieces, in packets with consecutive numbers.
  fr: Un message peut être envoyé en morceaux, dans des paquets aux numéros consécutifs.
FEED-ONCE:
  source: stamp-readers
  section: "Transport frame"
  basis: published
  en: Each packet has its own number, so one that arrives again counts once.
  fr: Chaque paquet a son propre numéro; celui qui arrive de nouveau ne compte donc qu’une fois.
FEED-HEARTBEAT:
  source: stamp-readers
  section: "Feed heartbeat"
  basis: published
  en: The feed's heartbeat has no number, and is not a STAMP message.
  fr: Le signal de présence du fil n’a pas de numéro et n’est pas un message STAMP.
FEED-GAP:
  source: stamp-readers
  section: "Feed retransmission"
  basis: assumed
  assumption: stamp.feed_over_tcp
  en: The client asks for the packets that it has missed, and acts on them in order.
  fr: Le client réclame les paquets qu’il a manqués et les traite dans l’ordre.
