TABLES-IN-FORCE:
  source: user-tables
  section: Table of crosses; Table of blocks
  basis: published
  edition: current
  attestation: yes
  en: The tables of crosses and blocks in the configuration are those that the exchange has in force on the trade date.
  fr: Les tableaux des applications et des opérations en bloc de la configuration sont ceux que la bourse applique à la date de négociation.
