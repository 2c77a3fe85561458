GZ-CONNECTION:
  source: mx-a4
  section: "10 and 11"
  basis: notice
  en: The client can send a User Global Cancel (GZ) on the SAIL connection that it has, whether order entry or Drop Copy.
  fr: Le logiciel peut envoyer une annulation globale (GZ) sur sa connexion SAIL, qu’il s’agisse de la saisie d’ordres ou de Drop Copy.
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
  en: The client leaves the group blank to reach every group, or else gives the code of the group that was asked for.
  fr: Le logiciel laisse le groupe vide pour viser tous les groupes, ou donne le code du groupe demandé.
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
  en: The client closes each order that a global cancel reaches, and no other, when its protocol reports the cancellation.
  fr: Le logiciel ferme chaque ordre que vise une annulation globale, et aucun autre, quand son protocole en signale l’annulation.
GZ-ORDER-PENDING:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The client keeps an order live while its cancellation is reported as pending, and books the fills that come meanwhile.
  fr: Le logiciel garde un ordre actif tant que son annulation est signalée comme en attente, et inscrit les exécutions survenues entre-temps.
GZ-PROFILE:
  source: mx-a4
  section: "2.2 and 4"
  basis: notice
  en: A global cancel also reaches a FIX or STAMP profile that has not had the new values enabled. The client closes the order on a plain cancellation.
  fr: Une annulation globale atteint aussi un profil FIX ou STAMP où les nouvelles valeurs ne sont pas activées. Le logiciel ferme l’ordre sur une annulation ordinaire.
GZ-QUOTES-CANCELLED:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The client shows quotes as cancelled by a supervisor when NP gives reason G.
  fr: Le logiciel affiche des cotes comme annulées par un superviseur quand NP donne la raison G.
GZ-QUOTES-PENDING:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The client keeps quotes live, and books their fills, while NP reports their cancellation as pending, with reason W.
  fr: Le logiciel garde des cotes actives, et inscrit leurs exécutions, tant que NP signale leur annulation en attente, avec la raison W.
GZ-EXCLUSIONS:
  source: mx-a4
  section: "2.2 and 2.3"
  basis: notice
  en: The client keeps its quotes in each instrument that NE leaves out of the next NP.
  fr: Le logiciel conserve ses cotes dans chaque instrument que NE exclut du prochain NP.
GZ-NOTICE-FIELDS:
  source: mx-a4
  section: "2.4"
  basis: notice
  en: The client removes only its quotes in the group and instrument that NP names.
  fr: Le logiciel ne retire que ses cotes du groupe et de l’instrument que NP désigne.
GZ-NOTICE-TRADER:
  source: mx-a4
  section: "2.3 and 2.4"
  basis: notice
  en: The client applies NE and NP only to the quotes of the trader that they name.
  fr: Le logiciel n’applique NE et NP qu’aux cotes du négociateur qu’ils désignent.
  untestable:
    en: A session quotes for one trader, and the client reports its quotes without naming a trader.
    fr: Une session cote pour un seul négociateur, et le logiciel déclare ses cotes sans en nommer.
