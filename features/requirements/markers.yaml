# The duties are CIRO's. Every check on them reads second-hand tags, so it only warns.
MARKER-EXEMPT:
  source: ciro-short-marking
  section: "Short-marking exempt"
  basis: assumed
  assumption: tsx.marker_tags
  edition: current
  en: The client marks every order of a short-marking exempt account, purchases too, and marks no other order so.
  fr: Le logiciel désigne chaque ordre d’un compte dispensé de la mention à découvert, achats compris, et ne désigne ainsi aucun autre ordre.
MARKER-NEVER-SHORT:
  source: ciro-short-marking
  section: "Short-marking exempt"
  basis: assumed
  assumption: tsx.marker_tags
  edition: current
  en: The client never marks an order as both short and short-marking exempt.
  fr: Le logiciel ne désigne jamais un ordre à la fois comme à découvert et comme dispensé de cette mention.
MARKER-IDENTIFIED:
  source: ciro-identifiers
  section: "Client identifiers"
  basis: assumed
  assumption: tsx.marker_tags
  edition: current
  en: Each order carries its own customer's identifiers, whole and unaltered, and never those of another order.
  fr: Chaque ordre porte les identifiants de son propre client, entiers et inchangés, et jamais ceux d’un autre ordre.
MARKER-KEPT:
  source: ciro-identifiers
  section: "Client identifiers"
  basis: assumed
  assumption: tsx.marker_tags
  edition: current
  en: The client keeps an order's markers and identifiers in each change to it, and when it sends the order again.
  fr: Le logiciel conserve les désignations et les identifiants d’un ordre dans chaque modification, et quand il le retransmet.
MX-ACCOUNT-KEPT:
  source: mxcert
  section: "enter"
  basis: own
  edition: current
  en: The client sends a customer's account as it was given, and puts no short code in its place.
  fr: Le logiciel transmet le compte d’un client tel qu’il l’a reçu, sans le remplacer par un code abrégé.
MX-IDENTIFIERS:
  source: mx-identifiers
  section: "Article 6.115"
  basis: published
  edition: current
  en: Each order at MX carries the customer's short code, and the other identifiers and markers that the article requires.
  fr: Chaque ordre à MX porte le code abrégé du client, ainsi que les autres identifiants et désignations que l’article exige.
  untestable:
    en: MX carries them in SAIL B4 and FIX F2, whose tags and positions are not public. The mock exchange has no field for them.
    fr: MX les transmet dans SAIL B4 et FIX F2, dont les balises et les positions ne sont pas publiques. La bourse simulée n’a aucun champ pour eux.
