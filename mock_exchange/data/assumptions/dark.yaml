tsx.peg_offset:
  edition: current
  en: The offset of a pegged order, in tag 211, is an amount in dollars that is added to the pegged price, for a sale as for a purchase.
  fr: Le décalage d’un ordre lié, à la balise 211, est un montant en dollars qui s’ajoute au cours de référence, pour une vente comme pour un achat.
  origin: TMX's guide names the tag, but its unit and sign were not found. This is the meaning that FIX 4.2 gives it.
tsx.peg_prices:
  edition: current
  en: A pegged or seek dark order that must stay inside the far quote stops one tick short of it, or at the midpoint of a one-tick spread. A market peg's offset runs from the far quote. Every peg waits while the national quote is locked, crossed or one-sided.
  fr: Un ordre lié ou de recherche de liquidité non affichée qui doit rester en deçà du cours opposé s’arrête à un échelon de celui-ci, ou au point médian d’un écart d’un échelon. Le décalage d’un ordre lié au cours opposé part de ce cours. Tout ordre lié attend tant que la cote nationale est figée, croisée ou à sens unique.
  origin: Inferred from the examples in TMX's guide, and from its rule for midpoint orders.
tsx.interaction_size:
  edition: current
  en: A minimum interaction size is compared with what remains of the other order when the two meet.
  fr: La taille minimale d’interaction se compare au solde de l’autre ordre au moment où les deux se rencontrent.
  origin: TMX's guide speaks of the other order's size, and does not say at what moment.
tsx.provide_dark:
  edition: current
  en: A provide dark order is a dark order with the code 4 in tag 7731. When two orders marked XM meet, neither is cancelled.
  fr: Un ordre d’apport de liquidité non affichée est un ordre non affiché qui porte le code 4 à la balise 7731. Lorsque deux ordres marqués XM se rencontrent, aucun n’est annulé.
  origin: Inferred from the codes that TMX's guide allows with XM.
  set_in: protocols/dialects/current/tsx-fix.dark.yaml
