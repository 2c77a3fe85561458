GZ-CONNECTION:
  source: mx-a4
  section: "10 and 11"
  basis: notice
  en: A User Global Cancel (GZ) is sent on the SAIL order entry connection or on Drop Copy.
  fr: Un User Global Cancel (GZ) s’envoie par la connexion de saisie d’ordres SAIL ou par Drop Copy.
GZ-SCOPE:
  source: mx-a4
  section: "2.1"
  basis: notice
  en: The trader id holds the firm's four characters and four spaces for the whole firm, or all eight characters for one trader.
  fr: L’identifiant de négociateur contient les quatre caractères de la firme et quatre espaces pour la firme entière, ou les huit caractères pour un négociateur.
GZ-GROUP:
  source: mx-a4
  section: "2.1"
  basis: notice
  en: The group is blank for every group, or else is a valid group.
  fr: Le groupe reste vide pour viser tous les groupes; sinon, il doit être valide.
GZ-INSTRUMENT:
  source: mx-a4
  section: "2.1"
  basis: notice
  en: The instrument is blank for every instrument. One that is named comes with its group.
  fr: L’instrument reste vide pour les viser tous. S’il est indiqué, son groupe l’est aussi.
GZ-TYPE:
  source: mx-a4
  section: "2.1"
  basis: notice
  en: The cancel type is required, and is all, quotes only, orders only, stop orders only or market orders only.
  fr: Le type d’annulation est requis et vise tout, ou seulement les cotes, les ordres, les ordres stop ou les ordres au mieux.
GZ-ACCOUNTS:
  source: mx-a4
  section: "2.1"
  basis: notice
  en: The account filter is blank, or holds up to eight of the twelve account types with nothing between them.
  fr: Le filtre de comptes reste vide ou contient jusqu’à huit des douze types de comptes, sans séparateur.
GZ-ANSWER:
  source: sail-1.21
  section: "Standard acknowledgement (KO) and error notice (ER)"
  basis: published
  en: The sender of a global cancel knows whether the exchange accepted or refused it.
  fr: L’auteur d’une annulation globale sait si la bourse l’a acceptée ou refusée.
GZ-ORDER-CANCELLED:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The owner of each order that a global cancel reaches is told, by NZ status G in SAIL, order status 5 in FIX, or a cancellation in STAMP.
  fr: Le titulaire de chaque ordre visé par une annulation globale en est avisé, par l’état G de NZ en SAIL, l’état d’ordre 5 en FIX ou une annulation en STAMP.
GZ-ORDER-PENDING:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: An order's cancellation may first be reported as pending, by NZ status W in SAIL, order status 6 in FIX, or Pending in STAMP.
  fr: L’annulation d’un ordre peut d’abord être signalée en attente, par l’état W de NZ en SAIL, l’état d’ordre 6 en FIX ou Pending en STAMP.
GZ-PROFILE:
  source: mx-a4
  section: "2.2 and 4"
  basis: notice
  en: A FIX or STAMP profile receives the new values only once they are enabled, but a global cancel reaches its orders all the same.
  fr: Un profil FIX ou STAMP ne reçoit les nouvelles valeurs qu’une fois celles-ci activées, mais une annulation globale vise quand même ses ordres.
GZ-QUOTES-CANCELLED:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: Quotes that a global cancel reaches are reported by NP, with reason G.
  fr: Les cotes visées par une annulation globale sont signalées par NP, avec la raison G.
GZ-QUOTES-PENDING:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The cancellation of quotes may first be reported as pending, by NP with reason W.
  fr: L’annulation de cotes peut d’abord être signalée en attente, par NP avec la raison W.
GZ-EXCLUSIONS:
  source: mx-a4
  section: "2.2 and 2.3"
  basis: notice
  en: NE lists, for one group and trader, the instruments that the next NP leaves out.
  fr: NE énumère, pour un groupe et un négociateur, les instruments exclus du prochain NP.
GZ-NOTICE-FIELDS:
  source: mx-a4
  section: "2.4"
  basis: notice
  en: NP names the group, instrument and trader whose quotes are cancelled.
  fr: NP désigne le groupe, l’instrument et le négociateur dont les cotes sont annulées.
