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
  en: Orders trade by price, then broker, then time. Each fill is booked once, at its own price.
  fr: Les ordres se négocient selon le cours, puis le courtier, puis l’heure. Chaque exécution est comptabilisée une fois, à son propre cours.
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
  en: Prices are in half cents under 0.50, and in whole cents from there up. Any other price is refused.
  fr: Les cours sont en demi-cents sous 0,50 $, et en cents entiers à partir de là. Tout autre cours est refusé.
EQUITY-IMMEDIATE:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: The rest of a fill-and-kill order is cancelled. A fill-or-kill order trades in full or not at all.
  fr: Le reste d’un ordre « exécuter et annuler » est annulé. Un ordre « exécuter sinon annuler » se négocie en entier ou pas du tout.
EQUITY-ICEBERG:
  source: tmx-guides
  section: "Icebergs"
  basis: published
  en: An iceberg shows one slice at a time, and stays live until its whole size has traded.
  fr: Un iceberg affiche une tranche à la fois, et reste actif jusqu’à l’exécution de toute sa taille.
EQUITY-TICK-LIMIT:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: An aggressive order trades no further than the bid/ask tick limit, and its rest stays live.
  fr: Un ordre agressif ne se négocie pas au-delà de la limite d’écart acheteur-vendeur, et son reste demeure actif.
EQUITY-ASSIGNED-PRICE:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: assumed
  assumption: tsx.tick_limits
  en: The client shows the price at which the exchange has booked the rest of an order.
  fr: Le client affiche le cours auquel la bourse a inscrit le reste d’un ordre.
EQUITY-ODD-LOTS:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: The market maker fills an odd lot, or the odd part of a mixed lot, at the best quote.
  fr: Le mainteneur de marché exécute un lot irrégulier, ou la part irrégulière d’un lot mixte, au meilleur cours.
EQUITY-OPENING:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: An order entered in the pre-open rests until the opening call, and trades at the opening price.
  fr: Un ordre saisi en préouverture attend la fixation d’ouverture, et se négocie au cours d’ouverture.
EQUITY-EXPIRY:
  source: tmx-guides
  section: "Order Types and Functionality Guide"
  basis: published
  en: Day orders expire at the end of the day. Good-till orders stay.
  fr: Les ordres du jour expirent en fin de journée. Les ordres à durée prolongée demeurent.
