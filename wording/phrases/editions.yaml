# Which rules a run was held to, and what is not known of them.

fact.edition: {en: Edition, fr: Édition}
edition.notices:
  en: notices (the rules of 2005 to 2014), trade date {day}
  fr: avis (les règles de 2005 à 2014), date de négociation du {day}
edition.current:
  en: current (today’s rules), trade date {day}
  fr: actuelle (les règles d’aujourd’hui), date de négociation du {day}
edition.only: {en: "{edition} edition only", fr: "édition {edition} seulement"}
edition.name.notices: {en: notices, fr: des avis}
edition.name.current: {en: current, fr: actuelle}

untested.mx-stamp: &stamp
  en: STAMP order entry is left out of the current edition, since today’s documents describe STAMP only as a feed
  fr: la saisie d’ordres par STAMP est exclue de l’édition actuelle, car les documents récents ne décrivent STAMP que comme un fil de données
untested.tsx-stamp: *stamp
untested.crosses:
  en: crosses are not tested, since today’s table of delays is not public and the user supplied none
  fr: les applications ne sont pas testées, car le tableau actuel des délais n’est pas public et l’utilisateur n’en a pas fourni
untested.blocks:
  en: blocks are not tested, since today’s table of minimums is not public and the user supplied none
  fr: les opérations en bloc ne sont pas testées, car le tableau actuel des seuils n’est pas public et l’utilisateur n’en a pas fourni

limit.edition.notices:
  en: The rules are those of five notices dated 2005 to 2014, and some have changed since. MX’s protocol A4 was due for retirement on 2024-05-31.
  fr: Les règles sont celles de cinq avis datés de 2005 à 2014, et certaines ont changé depuis. Le retrait du protocole A4 de MX était prévu pour le 31 mai 2024.
limit.edition.current:
  en: The newest source is dated {day}, and later changes are not known. Where nothing newer was found, the notices of 2005 to 2014 are taken to hold.
  fr: La source la plus récente date du {day}; les changements ultérieurs sont inconnus. À défaut de texte plus récent, les avis de 2005 à 2014 sont tenus pour valides.
limit.wire:
  en: MX’s present protocols, SAIL B4 and FIX F2, are not public. The messages tested are those of the retired A4{overlaid}.
  fr: Les protocoles actuels de MX, SAIL B4 et FIX F2, ne sont pas publics. Les messages testés sont ceux de la version A4, retirée{overlaid}.
limit.wire.overlaid:
  en: ", except as the user changed {names}"
  fr: ", sauf les changements de l’utilisateur à {names}"
certificate.older: {en: (where nothing newer was found), fr: (à défaut de texte plus récent)}
limit.carried_over:
  en: Order records were checked against the text of 2005, since today’s was not found. A breach of it only warns.
  fr: Les dossiers des ordres ont été vérifiés selon le texte de 2005, faute d’avoir trouvé l’actuel. Un écart ne donne qu’un avertissement.
limit.tables:
  en: The figures for crosses or blocks are the user’s own, and only the products in those tables were tested.
  fr: Les chiffres des applications ou des opérations en bloc sont ceux de l’utilisateur, et seuls les produits de ses tableaux ont été testés.

remark.other_edition:
  en: the waiver for {waiver} was not used, since its scenarios belong to the {edition} edition
  fr: la dérogation visant {waiver} n’a pas servi, car ses scénarios relèvent de l’édition {edition}

unchecked.no_cross_table:
  en: Crosses in a product that the table in the configuration does not list, so held to no delay or minimum
  fr: Applications sur un produit absent du tableau de la configuration, donc tenues à aucun délai ni seuil
unchecked.no_block_table:
  en: Blocks in a product that the table in the configuration does not list, so held to no minimum
  fr: Opérations en bloc sur un produit absent du tableau de la configuration, donc tenues à aucun seuil
concern.table_duty:
  en: the user’s table asks for {delay} between the orders (CROSS-DELAY)
  fr: le tableau de l’utilisateur exige {delay} entre les ordres (CROSS-DELAY)
concern.no_table:
  en: "{what}: its delay was not checked, since the configuration has no table of crosses for this product (CROSS-DELAY)"
  fr: "{what} : son délai n’a pas été vérifié, car la configuration n’a pas de tableau des applications pour ce produit (CROSS-DELAY)"
