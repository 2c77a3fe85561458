# Sections are named by their subject.
MOC-ENTRY:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 1"
  basis: notice
  en: Limit-on-close orders, like market-on-close orders, are taken in the pre-open and after the opening.
  fr: Les ordres au dernier cours, avec ou sans limite, sont acceptés en préouverture et après l’ouverture.
MOC-UNRESTRICTED:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 2"
  basis: notice
  en: Before the imbalance, a limit-on-close order may have any price and any size.
  fr: Avant le déséquilibre, un ordre au dernier cours à cours limité peut avoir tout cours et toute taille.
MOC-RESTRICTED:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 2"
  basis: notice
  en: After the imbalance, new limit-on-close orders are restricted in price and size.
  fr: Après le déséquilibre, le cours et la taille des nouveaux ordres au dernier cours à cours limité sont restreints.
MOC-CHANGE:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 3"
  basis: notice
  en: Before the imbalance, a limit-on-close order can be changed or cancelled.
  fr: Avant le déséquilibre, un ordre au dernier cours à cours limité peut être modifié ou annulé.
MOC-CANCEL-UNCOUNTED:
  source: tsxv-2014-033
  section: "Limit-on-close orders, item 4"
  basis: notice
  en: After the imbalance, an earlier limit-on-close order that was not counted in it can be cancelled.
  fr: Après le déséquilibre, un ordre au dernier cours à cours limité antérieur qui n’y a pas été compté peut être annulé.
MOC-COUNTED:
  source: tsxv-2014-033
  section: "Imbalance calculation"
  basis: notice
  en: The imbalance counts market-on-close orders, and limit-on-close orders priced at or better than the exchange's own midpoint.
  fr: Le déséquilibre compte les ordres au dernier cours sans limite, et ceux dont la limite égale ou améliore le point médian de la bourse.
MOC-SIDE-AND-SIZE:
  source: tsxv-2014-033
  section: "Imbalance calculation"
  basis: notice
  en: The side and size of the imbalance are the difference between the counted buy and sell volumes.
  fr: Le côté et la taille du déséquilibre sont l’écart entre les volumes acheteur et vendeur comptés.
MOC-MESSAGE:
  source: tsxv-2014-033
  section: "Imbalance message"
  basis: notice
  en: Each eligible symbol gets one imbalance message, which carries the midpoint that was used.
  fr: Chaque titre admissible fait l’objet d’un seul message de déséquilibre, qui porte le point médian utilisé.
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
  en: The closing call trades at one price. Market-on-close orders meet each other first, and the same broker's before others.
  fr: La fixation de clôture se fait à un seul cours. Les ordres sans limite s’apparient d’abord entre eux, et ceux d’un même courtier avant les autres.
MOC-EXPIRY:
  source: tmx-guides
  section: "Market on Close"
  basis: assumed
  assumption: tsx.call_price
  en: What the closing call leaves of an on-close order expires.
  fr: Ce que la fixation de clôture laisse d’un ordre au dernier cours expire.
MOC-EXTENSION:
  source: tmx-guides
  section: "Price Movement Extension"
  basis: published
  en: A closing price that moves too far delays the close. On-close orders stay live, and offsetting orders are taken.
  fr: Un cours de clôture qui s’écarte trop retarde la clôture. Les ordres au dernier cours restent actifs, et les ordres compensatoires sont acceptés.
