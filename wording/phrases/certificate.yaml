# The certificate, and the words for a reader who knows none of our ids.

certificate.title: {en: Certificate of test results, fr: Certificat de résultats d’essai}
certificate.page: {en: "Page {number} of 2", fr: "Page {number} de 2"}
certificate.link: {en: Certificate to sign, fr: Certificat à signer}
certificate.tested:
  en: "Tested on {date} with mxcert {version}. Sessions: {kinds}."
  fr: "Essai du {date}, fait avec mxcert {version}. Sessions : {kinds}."
certificate.counts:
  en: ["The suite has {count} scenario for these sessions ({parts:;}).", "The suite has {count} scenarios for these sessions ({parts:;})."]
  fr: ["La suite compte {count} scénario pour ces sessions ({parts:;}).", "La suite compte {count} scénarios pour ces sessions ({parts:;})."]
certificate.passed: {en: "({passed}/{total} passed)", fr: "({passed}/{total} réussis)"}
certificate.blank:
  en: A cell is blank where the suite has none.
  fr: Une case est vide là où la suite n’en a aucun.
certificate.fix: {en: What stands in the way, fr: Ce qui fait obstacle}
certificate.waived:
  en:
    - "{count} scenario failed under a waiver."
    - "{count} scenarios failed under a waiver."
  fr:
    - "{count} scénario a échoué sous le couvert d’une dérogation."
    - "{count} scénarios ont échoué sous le couvert d’une dérogation."
certificate.cut: {en: … (the rest is in the report), fr: … (la suite est dans le rapport)}
certificate.more_remarks:
  en:
    - "{count} more remark on the set-up is in the report."
    - "{count} more remarks on the set-up are in the report."
  fr:
    - "{count} autre remarque sur la configuration figure dans le rapport."
    - "{count} autres remarques sur la configuration figurent dans le rapport."
certificate.rules: {en: The rules and their dates, fr: Les règles et leurs dates}
certificate.other_rules:
  en: Public protocol documents, and rules of mxcert’s own. The report gives the source of each rule.
  fr: Des documents publics sur les protocoles, et des règles propres à mxcert. Le rapport donne la source de chaque règle.
certificate.applied:
  en: ["Applied to {count} scenario", "Applied to {count} scenarios"]
  fr: ["Appliquée à {count} scénario", "Appliquée à {count} scénarios"]
certificate.more_waivers:
  en:
    - "{count} more waiver is listed in the report (with no approver: {unapproved})."
    - "{count} more waivers are listed in the report (with no approver: {unapproved})."
  fr:
    - "{count} autre dérogation figure dans le rapport (sans approbateur : {unapproved})."
    - "{count} autres dérogations figurent dans le rapport (sans approbateur : {unapproved})."
waivers.approved: {en: "Approved by {name}", fr: "Approuvée par {name}"}
waivers.unapproved: {en: No approver is named, fr: Aucun approbateur n’est nommé}
certificate.signoff:
  en: "We have read both pages of this certificate for {client}, tested on {date}. Its verdict is: {verdict}."
  fr: "Nous avons lu les deux pages de ce certificat, qui porte sur «\_{client}\_» (essai du {date}). Son verdict est : {verdict}."
certificate.verify:
  en: On the run’s folder, the command mxcert verify must print the run and the digest that are at the foot of each page.
  fr: Sur le dossier de l’essai, la commande mxcert verify doit afficher le numéro d’essai et l’empreinte qui figurent au bas de chaque page.
certificate.unsigned:
  en: The folder has no digital signature, so nothing proves who made it.
  fr: Le dossier ne porte aucune signature numérique; rien ne prouve donc qui l’a produit.
certificate.signed:
  en: "The folder is digitally signed. Ask the signer to confirm the fingerprint of the key: {key}"
  fr: "Le dossier porte une signature numérique. Demandez au signataire de confirmer l’empreinte de la clé : {key}"

identity:
  en: "Run {run} · Digest (SHA-256) {digest}"
  fr: "Essai {run} · Empreinte (SHA-256) {digest}"
identity.unsealed:
  en: "Run {run} · No digest, since the run’s evidence is unfinished"
  fr: "Essai {run} · Aucune empreinte, car les preuves de l’essai sont inachevées"
fact.run: {en: Run, fr: Numéro d’essai}
fact.digest: {en: Digest (SHA-256), fr: Empreinte (SHA-256)}

reference.name: {en: mxcert reference client, fr: logiciel de référence de mxcert}
reference.with: {en: with, fr: avec}
quoted: {en: "“{text}”", fr: "«\_{text}\_»"}
kind.mx-fix: {en: MX FIX, fr: FIX de MX}
kind.mx-sail: {en: MX SAIL, fr: SAIL de MX}
kind.mx-dropcopy: {en: Drop Copy, fr: Drop Copy}
kind.mx-stamp: {en: MX STAMP, fr: STAMP de MX}
kind.tsx-fix: {en: TSX FIX, fr: FIX de TSX}
kind.tsx-stamp: {en: TSX STAMP, fr: STAMP de TSX}
kind.tsx-feed: {en: TSX feed, fr: Fil de TSX}
notice.A4: {en: MX notice on protocol A4, fr: Avis de MX sur le protocole A4}
notice.106-14: {en: MX circular 106-14, fr: Circulaire 106-14 de MX}
notice.011-2005: {en: MX circular 011-2005, fr: Circulaire 011-2005 de MX}
notice.2010-030: {en: TMX notice 2010-030, fr: Avis 2010-030 de TMX}
notice.2014-033: {en: TSX Venture notice 2014-033, fr: Avis 2014-033 de la Bourse de croissance TSX}
authority.own:
  en: a rule of mxcert’s, not of the exchange
  fr: règle propre à mxcert, et non à la bourse
authority.assumed:
  en: an assumption of mxcert’s, not a rule of the exchange
  fr: hypothèse de mxcert, et non règle de la bourse
claim.somewhere.not-run:
  en: "Some or all scenarios were not run, on the sessions that the table shows, for: {topics}"
  fr: "Des scénarios n’ont pas été exécutés, sur les sessions qu’indique le tableau, pour : {topics}"
claim.somewhere.not-supported:
  en: "Not supported, on the sessions that the table shows: {topics}"
  fr: "Non pris en charge, sur les sessions qu’indique le tableau : {topics}"
claim.somewhere.partly-supported:
  en: "Only partly supported, on the sessions that the table shows: {topics}"
  fr: "Pris en charge en partie seulement, sur les sessions qu’indique le tableau : {topics}"
claim.also_not_run:
  en:
    - "{count} scenario was not run in the topics that are not ready or are unproven"
    - "{count} scenarios were not run in the topics that are not ready or are unproven"
  fr:
    - "{count} scénario n’a pas été exécuté dans les sujets non prêts ou non démontrés"
    - "{count} scénarios n’ont pas été exécutés dans les sujets non prêts ou non démontrés"
claim.every_topic: {en: every topic, fr: tous les sujets}
