RECORD-KEPT:
  source: mx-011-2005
  section: "Article 6377 1)"
  basis: notice
  en: Every order received has a record, except those that a market maker enters to meet its obligations.
  fr: Chaque ordre reçu a un dossier, sauf ceux qu’un mainteneur de marché saisit pour remplir ses obligations.
RECORD-EXECUTED:
  source: mx-011-2005
  section: "Article 6377 2)"
  basis: notice
  en: The record of an executed order gives the price of each execution, and names no participant that had no part in it.
  fr: Le dossier d’un ordre exécuté donne le cours de chaque exécution, et ne nomme aucun participant qui y est étranger.
RECORD-RECEIVER:
  source: mx-011-2005
  section: "Article 6377 2) to 4)"
  basis: notice
  en: A record says who received the order, and no order trades until it is so identified.
  fr: Un dossier indique qui a reçu l’ordre, et aucun ordre n’est exécuté avant d’être ainsi identifié.
RECORD-TIMES:
  source: mx-011-2005
  section: "Article 6377 2) and 3)"
  basis: notice
  en: A record gives the time of receipt and, once the order is executed, the times of entry and execution.
  fr: Un dossier donne l’heure de réception et, une fois l’ordre exécuté, celles de la saisie et de l’exécution.
RECORD-CLASSIFICATION:
  source: mx-011-2005
  section: "Article 6377 2) and 4)"
  basis: notice
  en: A record gives the order's classification under article 6376.
  fr: Un dossier donne la classification de l’ordre selon l’article 6376.
RECORD-COUNTERPARTY:
  source: mx-011-2005
  section: "Article 6377 2)"
  basis: notice
  en: The record of an execution names the participant from, to or through whom it was bought or sold, when the firm arranged the trade or the exchange names the other side.
  fr: Le dossier d’une exécution nomme le participant duquel, auquel ou par l’entremise duquel l’achat ou la vente s’est fait, quand la firme a arrangé l’opération ou que la bourse nomme l’autre côté.
RECORD-COUNTERPARTY-UNDISCLOSED:
  source: mx-011-2005
  section: "Article 6377 2)"
  basis: notice
  en: The record of an ordinary, anonymous trade names the participant from, to or through whom it was bought or sold.
  fr: Le dossier d’une opération ordinaire et anonyme nomme le participant duquel, auquel ou par l’entremise duquel l’achat ou la vente s’est fait.
  untestable:
    en: The exchange does not tell the client who took the other side, and the article does not say what to record then. A blank is accepted.
    fr: La bourse ne dit pas au logiciel qui a pris l’autre côté, et l’article ne précise pas quoi inscrire alors. Une case vide est acceptée.
RECORD-MARKER:
  source: mx-011-2005
  section: "Article 6377 2)"
  basis: notice
  en: A record says whether the order was executed as a cross, a pre-arranged trade or a block.
  fr: Un dossier indique si l’ordre a été exécuté comme application, opération pré-arrangée ou bloc.
RECORD-CONSENT:
  source: mx-011-2005
  section: "Article 6377 3)"
  basis: notice
  en: A record shows the customer's consent to pre-negotiation, where it was given.
  fr: Un dossier indique le consentement du client aux discussions de prénégociation, s’il a été donné.
RECORD-INSTRUCTIONS:
  source: mx-011-2005
  section: "Article 6377 3)"
  basis: notice
  en: A record keeps any special instruction.
  fr: Un dossier conserve toute instruction particulière.
RECORD-UNEXECUTED:
  source: mx-011-2005
  section: "Article 6377 4)"
  basis: notice
  en: An order that is never executed has a record too, with its receiver, time of receipt and classification.
  fr: Un ordre jamais exécuté a aussi un dossier, avec la personne qui l’a reçu, l’heure de réception et sa classification.
RECORD-OWNER:
  source: mx-011-2005
  section: "Article 6306 c)"
  basis: notice
  en: The client does not let two orders that it has received for one beneficial owner trade with each other.
  fr: Le logiciel empêche deux ordres qu’il a reçus pour un même propriétaire véritable de se négocier entre eux.
RECORD-OWNER-ELSEWHERE:
  source: mx-011-2005
  edition: notices
  section: "Article 6306 c)"
  basis: notice
  attestation: yes
  en: No order of the firm trades with one that another system or participant has entered for the same beneficial owner.
  fr: Aucun ordre de la firme ne se négocie avec un ordre qu’un autre système ou participant a saisi pour le même propriétaire véritable.
RECORD-EXPORT:
  source: mxcert
  section: "export_records"
  basis: own
  en: The client exports its order records as JSON or CSV that can be read only one way.
  fr: Le logiciel exporte ses dossiers d’ordres en JSON ou en CSV, sans ambiguïté.
RECORD-RETENTION:
  source: mx-011-2005
  edition: notices
  section: "Article 6377 2) and 4)"
  basis: notice
  attestation: yes
  en: The firm keeps each order's record for seven years.
  fr: La firme conserve le dossier de chaque ordre pendant sept ans.
RECORD-TELEPHONE:
  source: mx-011-2005
  edition: notices
  section: "Article 6377 5) i) to iii)"
  basis: notice
  attestation: yes
  en: The firm records every telephone call about trading, keeps the recordings for a year, and can produce them for an inquiry or a dispute.
  fr: La firme enregistre tout appel lié à la négociation, garde les enregistrements un an et peut les produire lors d’une enquête ou d’un litige.
RECORD-TELEPHONE-NOTICE:
  source: mx-011-2005
  edition: notices
  section: "Article 6377 5) iv)"
  basis: notice
  attestation: yes
  en: The firm tells its customers that calls are recorded, and keeps to article 7452.
  fr: La firme avise ses clients que les appels sont enregistrés et respecte l’article 7452.
RECORD-TICKET:
  source: mx-011-2005
  edition: notices
  section: "Article 6377 6)"
  basis: notice
  attestation: yes
  en: Any order ticket holds what section 11.2 of National Instrument 23-101 requires.
  fr: Tout billet d’ordre contient ce qu’exige la section 11.2 de la Norme canadienne 23-101.
RECORD-EXEMPTION:
  source: mx-011-2005
  edition: notices
  section: "Article 6377 7)"
  basis: notice
  attestation: yes
  en: The firm departs from these record-keeping rules only as far as the exchange has exempted it.
  fr: La firme ne déroge à ces règles de tenue des dossiers que dans la mesure où la bourse l’en a dispensée.
RECORD-MANIPULATION:
  source: mx-011-2005
  edition: notices
  section: "Article 6306 a), b) and d)"
  basis: notice
  attestation: yes
  en: Nobody acting for the firm trades to move a price unfairly, to feign activity, or to make an artificial price, high or low.
  fr: Aucune personne agissant pour la firme ne négocie pour influer injustement sur un cours, simuler de l’activité ou créer un prix, un haut ou un bas artificiel.
RECORD-TRANSFERS:
  source: mx-011-2005
  edition: notices
  section: "Article 6306 e)"
  basis: notice
  attestation: yes
  en: Nobody acting for the firm trades in order to move funds, assets or liabilities unlawfully.
  fr: Aucune personne agissant pour la firme ne négocie pour transférer illégalement des fonds, des actifs ou des passifs.
