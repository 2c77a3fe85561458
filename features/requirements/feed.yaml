FEED-RECONCILE:
  source: mxcert
  section: "Always-on checks"
  basis: own
  always_on: yes
  en: At the end of a feed scenario, the client's market data equals what was published.
  fr: À la fin d’un scénario du fil, les données de marché du logiciel égalent ce qui a été publié.
FEED-STATUS:
  source: stamp-readers
  section: "Stock status"
  basis: published
  en: The client applies each stock status to its own stock, and to no other.
  fr: Le logiciel applique chaque état de titre à son propre titre, et à aucun autre.
FEED-BUST:
  source: stamp-readers
  section: "Trade report"
  basis: published
  en: The client takes a cancelled trade out of the volume.
  fr: Le logiciel retire du volume une opération annulée.
FEED-CORRECTION:
  source: mxcert
  section: "The TSX feed"
  basis: assumed
  assumption: stamp.layouts
  en: In the client's volume, a corrected trade replaces the one that it names.
  fr: Dans le volume du logiciel, une opération corrigée remplace celle qu’elle désigne.
FEED-STREAM:
  source: stamp-readers
  section: "Transport frame"
  basis: published
  en: The client reads each packet by its frame, however the network splits or joins it.
  fr: Le logiciel lit chaque paquet selon sa trame, même si le réseau le scinde ou le joint à d’autres.
FEED-PIECES:
  source: stamp-readers
  section: "Transport frame"
  basis: published
  en: The client joins a message that is sent in pieces, in packets with consecutive numbers.
  fr: Le logiciel reconstitue un message envoyé en morceaux, dans des paquets aux numéros consécutifs.
FEED-ONCE:
  source: stamp-readers
  section: "Transport frame"
  basis: published
  en: The client counts a packet once, even if it arrives again.
  fr: Le logiciel compte un paquet une seule fois, même s’il arrive de nouveau.
FEED-HEARTBEAT:
  source: stamp-readers
  section: "Feed heartbeat"
  basis: published
  en: The client reads past the feed's heartbeat, which has no number and is not a STAMP message.
  fr: Le logiciel passe outre au signal de présence du fil, qui n’a pas de numéro et n’est pas un message STAMP.
FEED-GAP:
  source: stamp-readers
  section: "Feed retransmission"
  basis: assumed
  assumption: stamp.feed_over_tcp
  en: The client asks for the packets that it has missed, and acts on them in order.
  fr: Le logiciel réclame les paquets qu’il a manqués et les traite dans l’ordre.
