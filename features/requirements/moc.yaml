# Sections are named by their subject.
MOC-ENTRY:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 1"
  basis: notice
  en: The client can enter limit-on-close and market-on-close orders in the pre-open and after the opening.
  fr: Le logiciel peut saisir des ordres au dernier cours, à cours limité ou non, en préouverture et après l’ouverture.
MOC-UNRESTRICTED:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 2"
  basis: notice
  en: Before the imbalance, the client sends a limit-on-close order that is large and far from the market.
  fr: Avant le déséquilibre, le logiciel envoie un ordre au dernier cours à cours limité de grande taille et éloigné du marché.
MOC-RESTRICTED:
  edition: notices
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 2"
  basis: notice
  en: After the imbalance, the client sends a limit-on-close order that meets the restrictions on price and size, and shows one that does not as rejected.
  fr: Après le déséquilibre, le logiciel envoie un ordre au dernier cours à cours limité qui respecte les restrictions de cours et de volume, et affiche comme rejeté celui qui les enfreint.
MOC-CHANGE:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 3"
  basis: notice
  en: Before the imbalance, the client can change or cancel an on-close order.
  fr: Avant le déséquilibre, le logiciel peut modifier ou annuler un ordre au dernier cours.
MOC-CANCEL-UNCOUNTED:
  edition: notices
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 4"
  basis: notice
  en: After the imbalance, the client can cancel an earlier limit-on-close order that was not counted in it.
  fr: Après le déséquilibre, le logiciel peut annuler un ordre antérieur au dernier cours à cours limité qui n’y a pas contribué.
MOC-COUNTED:
  source: tsxv-2014-033
  section: "Imbalance calculation"
  basis: notice
  en: The client shows the imbalance as published when it counts limit-on-close orders, with the exchange's own midpoint and not the national one.
  fr: Le logiciel affiche le déséquilibre tel que diffusé quand celui-ci compte des ordres à cours limité, avec le point médian de la bourse et non le point médian national.
MOC-SIDE-AND-SIZE:
  source: tsxv-2014-033
  section: "Imbalance calculation"
  basis: notice
  en: The client shows the side and size of an imbalance as published, even when the size is zero.
  fr: Le logiciel affiche le côté et la taille d’un déséquilibre tels que diffusés, même si la taille est nulle.
MOC-MESSAGE:
  source: tsxv-2014-033
  section: "Imbalance message"
  basis: notice
  en: The client reads each eligible symbol's imbalance message, with the midpoint that it carries.
  fr: Le logiciel lit le message de déséquilibre de chaque symbole admissible, avec le point médian qu’il porte.
MOC-REFUSED-REQUEST:
  source: fix-42
  section: "Order Cancel Reject"
  basis: published
  en: An on-close order stays as it was when the exchange refuses to change or cancel it, and a refused new one is shown as rejected.
  fr: Un ordre au dernier cours demeure tel quel lorsque la bourse refuse de le modifier ou de l’annuler, et un nouvel ordre refusé est affiché comme rejeté.
MOC-CALL:
  source: tmx-guides
  section: "Market on Close"
  basis: published
  en: The client books each fill of the closing call at the one closing price.
  fr: Le logiciel inscrit chaque exécution de la fixation de clôture à l’unique cours de clôture.
MOC-TSX-LISTING:
  source: tmx-guides
  section: "Market on Close"
  basis: published
  en: In a TSX listing too, the client can enter, change and cancel on-close orders before the imbalance, and books their fills at the close.
  fr: Dans un titre de la TSX aussi, le logiciel peut saisir, modifier et annuler des ordres au dernier cours avant le déséquilibre, et inscrit leurs exécutions à la clôture.
MOC-EXPIRY:
  source: tmx-guides
  section: "Market on Close"
  basis: assumed
  assumption: tsx.call_price
  en: The client shows as expired what the closing call leaves of an on-close order.
  fr: Le logiciel affiche comme expiré ce que la fixation de clôture laisse d’un ordre au dernier cours.
MOC-EXTENSION:
  source: tmx-guides
  section: "Price Movement Extension"
  basis: published
  en: When a price movement delays the close, the client keeps its on-close orders live, and can enter one that offsets the imbalance.
  fr: Quand une fluctuation de cours retarde la clôture, le logiciel garde actifs ses ordres au dernier cours, et peut en saisir un qui compense le déséquilibre.
MOC-EXTENSION-STATUS:
  source: tmx-guides
  section: "Price Movement Extension"
  basis: published
  en: The client shows a close that a price movement has delayed, and each calculated closing price.
  fr: Le logiciel affiche une clôture retardée par une fluctuation de cours, et chaque cours de clôture calculé.
