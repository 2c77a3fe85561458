tsx.marker_tags:
  en: Over FIX, a short-marking exempt order has 7729=0 and a plain side. The customer's identifiers go in 8025 to 8028, with the origination in 1724 and a routing arrangement in 2883. A change repeats them all, and reports do not echo them.
  fr: En FIX, un ordre dispensé de la mention à découvert porte 7729=0 et un sens ordinaire. Les identifiants du client vont dans les balises 8025 à 8028, la provenance dans 1724 et l’accord d’acheminement dans 2883. Une modification les répète tous, et les rapports ne les reprennent pas.
  origin: A public list of TSX Group's FIX fields gives 7729. The other tags are those of two other Canadian marketplaces, and that TSX shares them is recalled.
  edition: current
  set_in: protocols/dialects/current/tsx-fix.markers.yaml
tsx.disconnect_report:
  en: Each order that cancel on disconnect removes is reported after the next logon, as a plain cancellation that the client did not ask for.
  fr: Chaque ordre retiré par l’annulation à la déconnexion est signalé après l’ouverture de session suivante, comme une simple annulation que le logiciel n’a pas demandée.
  origin: TSX's page on cancel on disconnect does not give the report. This is the usual form in FIX 4.2.
  edition: current
tsx.logoff_cancels:
  en: Whether an orderly logoff also sets off cancel on disconnect.
  fr: Indique si une fermeture de session en règle déclenche aussi l’annulation à la déconnexion.
  origin: No public source says.
  edition: current
  value: no
  choices: [no, yes]
