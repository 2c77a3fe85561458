EQUITY-ENTRY:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: An equity order carries the symbol, side, size, price, duration, account type and markers that were asked for.
  fr: Un ordre sur actions porte le symbole, le côté, la taille, le cours, la durée, le type de compte et les désignations demandés.
EQUITY-FILLS:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: The client books each fill once, at its own price, against the order that traded.
  fr: Le logiciel inscrit chaque exécution une seule fois, à son propre cours, sur l’ordre qui s’est négocié.
EQUITY-CHANGE:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: A change alters only what was asked for. Its quantity is the order's new total.
  fr: Une modification ne touche que ce qui est demandé. Sa quantité est le nouveau total de l’ordre.
EQUITY-CANCEL:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: A cancellation removes what is open, and leaves earlier fills standing.
  fr: Une annulation retire ce qui reste ouvert, et laisse subsister les exécutions antérieures.
EQUITY-TICKS:
  source: tmx-guides
  section: "Order Types and Features"
  basis: published
  en: Prices are in half cents under 0.50, and in whole cents from there up. The client keeps a half cent exact, and shows an order between ticks as rejected.
  fr: Les cours varient par demi-cent sous 0,50 $, puis par cent entier. Le logiciel garde un demi-cent exact, et affiche comme rejeté un ordre entre deux échelons.
EQUITY-IMMEDIATE:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: The client closes a fill-and-kill or fill-or-kill order that cannot trade in full, and keeps what it has filled.
  fr: Le logiciel ferme un ordre à exécution immédiate, partielle ou intégrale, qui ne peut être exécuté en entier, et conserve ce qui l’a été.
EQUITY-ICEBERG:
  source: tmx-guides
  section: "Icebergs"
  basis: published
  en: The client sends an iceberg's shown size, keeps it through a change, and keeps the order live from one slice to the next.
  fr: Le logiciel envoie la quantité affichée d’un iceberg, la conserve lors d’une modification, et garde l’ordre actif d’une tranche à l’autre.
EQUITY-TICK-LIMIT:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: The client keeps live the rest of an aggressive order that stops at the bid/ask tick limit or runs out of orders to trade with.
  fr: Le logiciel garde actif le reste d’un ordre agressif qui s’arrête à la limite d’écart acheteur-vendeur ou faute d’ordres opposés.
EQUITY-ASSIGNED-PRICE:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: assumed
  assumption: tsx.tick_limits
  en: The client shows the price at which the exchange has booked the rest of an order.
  fr: Le logiciel affiche le cours auquel la bourse a inscrit le reste d’un ordre.
EQUITY-ODD-LOTS:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: The client sends an odd or mixed lot unrounded, and books its fills to the share.
  fr: Le logiciel envoie un lot irrégulier ou mixte sans l’arrondir, et inscrit ses exécutions à l’action près.
EQUITY-OPENING:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: The client can enter an order in the pre-open, and books its fill at the opening price.
  fr: Le logiciel peut saisir un ordre en préouverture, et inscrit son exécution au cours d’ouverture.
EQUITY-EXPIRY:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: At the end of the day the client shows day orders as expired, and keeps good-till orders open.
  fr: En fin de journée, le logiciel affiche les ordres d’un jour comme expirés et garde actifs les ordres de plus longue durée.
