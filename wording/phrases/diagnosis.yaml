# The first thing that is wrong with the client's books, whichever check came upon it.

diagnosis.fill_field:
  en: "The client books a fill with the wrong {field}: {actual} in place of {expected} ({fill})"
  fr: "Le logiciel inscrit mal une exécution ({fill}). Champ « {field} » : {actual}, et non {expected}"
diagnosis.missing_fill:
  en: "A fill is missing from the client’s books: {fill}"
  fr: "Une exécution manque aux dossiers du logiciel : {fill}"
diagnosis.repeated_fill:
  en: "The client books a fill too often: {fill}"
  fr: "Le logiciel inscrit une exécution trop de fois : {fill}"
diagnosis.busted_fill:
  en: "The client keeps a fill that was busted or corrected: {fill}"
  fr: "Le logiciel conserve une exécution annulée ou corrigée : {fill}"
diagnosis.invented_fill:
  en: "The client books a fill that never took place: {fill}"
  fr: "Le logiciel inscrit une exécution qui n’a jamais eu lieu : {fill}"
diagnosis.position:
  en: "The client has the right fills, but a position of {actual:+} {instrument} in place of {expected:+}"
  fr: "Le logiciel a les bonnes exécutions, mais une position de {actual:+} sur {instrument} au lieu de {expected:+}"
diagnosis.order_field:
  en: "The client shows order {order} with the wrong {field}: {actual} in place of {expected}"
  fr: "Le logiciel affiche mal l’ordre {order}. Champ « {field} » : {actual}, et non {expected}"
diagnosis.missing_order:
  en: Order {order} is missing from the client’s books
  fr: L’ordre {order} manque aux dossiers du logiciel
diagnosis.repeated_order:
  en: The client lists order {order} more than once
  fr: Le logiciel inscrit l’ordre {order} plus d’une fois
diagnosis.stray_order:
  en: The client shows an order, {order}, that the exchange does not have
  fr: Le logiciel affiche un ordre, {order}, que la bourse ne connaît pas

term.leg: {en: mark as a leg, fr: marque de volet}
term.filled: {en: filled quantity, fr: quantité exécutée}
term.remaining: {en: open quantity, fr: solde}
term.status: {en: status, fr: état}
term.reason: {en: reason for its removal, fr: motif du retrait}
