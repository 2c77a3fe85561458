# How the current edition restates the requirements that it keeps from the notices.

# By source: a rule of this source that is not restated below is only assumed to hold still.
assumed:
  mx-011-2005: duties.carried_over

restated:
  CROSS-ELIGIBLE:
    source: user-tables
    section: Table of crosses
    basis: published
    en: A product is crossed only as the user's table of crosses allows.
    fr: Un produit ne fait l’objet d’une application que dans la mesure où le tableau de l’utilisateur le permet.
  CROSS-MINIMUM:
    source: user-tables
    section: Table of crosses
    basis: published
    en: The orders reach the minimum that the user's table of crosses sets.
    fr: Les ordres atteignent le seuil minimal que fixe le tableau des applications de l’utilisateur.
  CROSS-DELAY:
    source: user-tables
    section: Table of crosses
    basis: published
    en: The market is given the delay that the user's table of crosses sets for the product, month and size.
    fr: Le marché dispose du délai que le tableau des applications de l’utilisateur fixe pour le produit, le mois et la quantité.
  BLOCK-ELIGIBLE:
    source: user-tables
    section: Table of blocks
    basis: published
    en: A product trades as a block only as the user's table of blocks allows.
    fr: Un produit ne se négocie en bloc que dans la mesure où le tableau de l’utilisateur le permet.
  BLOCK-MINIMUM:
    source: user-tables
    section: Table of blocks
    basis: published
    en: A block reaches the minimum that the user's table of blocks sets for its product.
    fr: Une opération en bloc atteint le seuil minimal que le tableau de l’utilisateur fixe pour son produit.
  BLOCK-DELAY:
    source: user-tables
    section: Table of blocks
    basis: published
    en: The client has the form for a block ready within the time that the user's table of blocks allows.
    fr: Le logiciel prépare le formulaire d’une opération en bloc dans le délai qu’accorde le tableau de l’utilisateur.
