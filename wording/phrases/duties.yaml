# What crosses and blocks have in common under circular 011-2005, and what a log can show of it.

duty.contracts: {en: "{quantity} {product}", fr: "{quantity} {product}"}
duty.at_least: {en: "at least {quantity}", fr: "au moins {quantity}"}
duty.not_eligible: {en: "{products} is not eligible", fr: "{products} n’est pas admissible"}
duty.refusal:
  en: a refusal ({found}, where the rule asks for {rule})
  fr: un refus ({found}, alors que la règle exige {rule})
duty.refused: {en: a refusal, fr: un refus}
duty.it_refused: {en: "it refused: {why}", fr: "il a refusé : {why}"}
duty.no_reason: {en: no reason given, fr: aucune raison donnée}

# The people behind the orders
parties.consented:
  en: The customers have consented
  fr: Les clients ont donné leur consentement
  en_failed: The client goes ahead although a customer has not consented
  fr_failed: Le logiciel procède sans le consentement d’un client
parties.each_consent:
  en: each customer's consent to pre-negotiation
  fr: le consentement de chaque client aux discussions de prénégociation
parties.no_consent:
  en: "a customer has not consented: {orders:;}"
  fr: "un client n’a pas consenti : {orders:;}"
parties.owner_changes:
  en: Each trade changes the beneficial owner
  fr: Chaque opération change le propriétaire véritable
  en_failed: The client lets a beneficial owner trade with itself
  fr_failed: Le logiciel laisse un propriétaire véritable négocier avec lui-même
parties.different_owners:
  en: a different beneficial owner on each side
  fr: un propriétaire véritable différent de chaque côté
parties.same_owner: {en: "{owners} on both sides", fr: "{owners} des deux côtés"}

# In a log, which holds neither intent nor ownership
concern.in_group: {en: "in group {group}", fr: "dans le groupe {group}"}
concern.cross: {en: "a cross of {contracts}", fr: "une application de {contracts}"}
concern.both_sides:
  en: the firm is on both sides of a trade of {contracts}
  fr: la firme est des deux côtés d’une opération de {contracts}
concern.apart:
  en: "{what}, entered {seconds:.0f} s apart"
  fr: "{what}, avec des ordres saisis à {seconds:.0f} s d’intervalle"
concern.hidden:
  en: "{what}, with a hidden quantity, which article 6380 forbids in a cross (CROSS-HIDDEN)"
  fr: "{what}, avec une quantité cachée, ce que l’article 6380 interdit dans une application (CROSS-HIDDEN)"
concern.one_account:
  en: "{what}, both for account {account}: article 6306 forbids a trade that changes no beneficial owner (RECORD-OWNER)"
  fr: "{what}, pour le même compte {account} : l’article 6306 interdit une opération qui ne change pas le propriétaire véritable (RECORD-OWNER)"
concern.sponsored:
  en: "{what}: a sponsored option may not be crossed (CROSS-SPONSORED)"
  fr: "{what} : une option commanditée ne peut faire l’objet d’une application (CROSS-SPONSORED)"
concern.unlisted:
  en: "{what}: the table of crosses does not list this product (CROSS-ELIGIBLE)"
  fr: "{what} : ce produit ne figure pas au tableau des applications (CROSS-ELIGIBLE)"
concern.if_arranged:
  en: "{what}: if it was arranged, {duty}"
  fr: "{what} : si elle a été convenue d’avance, {duty}"
concern.option_duty:
  en: article 6380 asks for orders of {minimum} or more, and the guarantee or a request for quote {seconds} s before (CROSS-RFQ)
  fr: l’article 6380 exige des ordres d’au moins {minimum}, et la garantie ou une demande de cotation {seconds} s avant (CROSS-RFQ)
concern.delay_duty:
  en: article 6380 asks for {delay} between the orders (CROSS-DELAY)
  fr: l’article 6380 exige {delay} entre les ordres (CROSS-DELAY)
concern.no_delay: {en: no delay, fr: un délai nul}
