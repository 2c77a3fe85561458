# The report of `mxcert serve --record`.

play.title: {en: Record of free play, fr: Relevé d’un essai libre}
play.passed: {en: No failure seen, fr: Aucun échec constaté}
play.failed: {en: Failures seen, fr: Des échecs ont été constatés}
play.incomplete: {en: Not everything could be judged, fr: Tout n’a pas pu être jugé}
play.no_certification:
  en: This is not a certification. No scenario ran, only the traffic was judged, and the client was not asked what it understood.
  fr: Ceci n’est pas une certification. Aucun scénario n’a été exécuté, seuls les messages ont été jugés, et rien ne montre ce que le logiciel a compris.
play.period:
  en: "Recorded from {started} to {finished} UTC"
  fr: "Enregistré du {started} au {finished} UTC"
play.findings: {en: Findings, fr: Constats}
play.finding: {en: Finding, fr: Constat}
play.where: {en: Where, fr: Où}
play.level.failed: {en: Failed, fr: Échec}
play.level.warned: {en: Warning, fr: Avertissement}
play.level.unjudged: {en: Not judged, fr: Non jugé}
play.level.note: {en: Note, fr: Remarque}
play.expected: {en: Expected, fr: Attendu}
play.actual: {en: Found, fr: Constaté}
play.assumption:
  en: "This rests on the assumption {name}, so it only warns."
  fr: "Ce constat repose sur l’hypothèse {name}; ce n’est donc qu’un avertissement."
play.times:
  en: ["Once, at line {line:d}", "{count} times, first at line {line:d}"]
  fr: ["Une fois, à la ligne {line:d}", "{count} fois, d’abord à la ligne {line:d}"]
play.count:
  en: [once, "{count} times"]
  fr: [une fois, "{count} fois"]
play.line: {en: "line {line:d}", fr: "ligne {line:d}"}
play.none: {en: There were none., fr: Néant.}
play.rejected: {en: What the exchange rejected, fr: Ce que la bourse a rejeté}
play.rejected_why:
  en: A correct client may be rejected too, as when a market is closed.
  fr: Un logiciel conforme peut lui aussi essuyer un rejet, par exemple quand un marché est fermé.
play.exercised: {en: Requirements exercised, fr: Exigences sollicitées}
play.exercised_why:
  en: The traffic touched each of these. That shows what was tried, and not that it passed.
  fr: Les messages ont touché chacune de ces exigences. Cela montre ce qui a été essayé, et non ce qui a réussi.
play.traffic: {en: Traffic, fr: Messages échangés}
play.messages:
  en: "Messages from the client: {client}. From the exchange: {exchange}."
  fr: "Messages du logiciel : {client}. De la bourse : {exchange}."
play.files:
  en: Lines are those of wire.jsonl. traffic.pcapng holds the same traffic for Wireshark, and manifest.sha256 the digest of each file.
  fr: Les lignes sont celles de wire.jsonl. traffic.pcapng contient les mêmes messages pour Wireshark, et manifest.sha256, l’empreinte de chaque fichier.
