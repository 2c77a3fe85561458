COD-SPARED:
  source: tsx-disconnect
  section: "Cancel on disconnect"
  basis: published
  edition: current
  en: After a disconnection, the client keeps the good-till orders and the locked-in closing orders that TSX spares, and can still work them.
  fr: Après une déconnexion, le logiciel conserve les ordres valables jusqu’à révocation ou jusqu’à une date et les ordres au dernier cours devenus irrévocables, que la TSX épargne, et peut encore les suivre.
COD-OPTIONAL:
  source: tsx-disconnect
  section: "Cancel on disconnect"
  basis: published
  edition: current
  en: Cancel on disconnect is optional for each session, so the client does not presume that a lost line has cancelled an order.
  fr: L’annulation à la déconnexion est facultative pour chaque session; le logiciel ne présume donc pas qu’une ligne coupée a annulé un ordre.
COD-CANCELLED:
  source: tsx-disconnect
  section: "Cancel on disconnect"
  basis: assumed
  assumption: tsx.disconnect_report
  edition: current
  en: Once it is back, the client shows each order that was cancelled on disconnect as cancelled, with what had traded.
  fr: À son retour, le logiciel affiche comme annulé chaque ordre annulé à la déconnexion, avec la quantité déjà exécutée.
