# A run through `mxcert bridge`.

bridged: {en: Tested as its customer., fr: Essai mené à la place d’un client.}
known.bridged: {en: Told to its customer, fr: Communiqué à son client}
limit.bridge:
  en: What the client understood was read from the execution reports that it sent to a customer over {protocol}, and not from its own records. The positions are the sums of the fills in those reports.
  fr: Ce que le logiciel a compris a été lu dans les rapports d’exécution qu’il a envoyés à un client par {protocol}, et non dans ses propres dossiers. Les positions sont la somme des exécutions de ces rapports.
limit.bridge_unseen:
  en: A customer cannot see the client’s line to the exchange, so nothing tested whether the client knows when it is logged on.
  fr: Un client ne voit pas la ligne du logiciel avec la bourse. Rien n’a donc vérifié que le logiciel sait quand sa session est ouverte.
limit.bridge_reasons:
  en: "The client was not required to tell its customer these reasons for a cancellation: {reasons}."
  fr: "Le logiciel n’était pas tenu de donner à son client ces motifs d’annulation : {reasons}."
