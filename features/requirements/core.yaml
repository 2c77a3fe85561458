CORE-FRAMING:
  source: mxcert
  section: "Always-on checks"
  basis: own
  always_on: yes
  en: Every message is framed as its protocol lays down, with the right length.
  fr: Chaque message est délimité comme son protocole le prescrit, avec la bonne longueur.
CORE-CHECKSUM:
  source: fix-42
  section: "Checksum calculation"
  basis: published
  always_on: yes
  en: Every FIX message ends with the right checksum, in three digits.
  fr: Chaque message FIX se termine par la bonne somme de contrôle, sur trois chiffres.
CORE-NUMBERING:
  source: mxcert
  section: "Always-on checks"
  basis: own
  always_on: yes
  en: The client numbers its messages in sequence, skipping and reusing none.
  fr: Le logiciel numérote ses messages dans l’ordre, sans saut ni réutilisation.
CORE-DIALECT:
  source: mxcert
  section: "Always-on checks"
  basis: own
  always_on: yes
  en: Every message has the fields that the venue's dialect requires, with valid values.
  fr: Chaque message comporte les champs qu’exige le dialecte du marché, avec des valeurs valides.
CORE-REPLAY:
  source: fix-42
  section: "Message recovery"
  basis: published
  always_on: yes
  en: A message that is sent again is unchanged, and a replay covers each number once.
  fr: Un message renvoyé est inchangé, et une reprise couvre chaque numéro une seule fois.
CORE-UNASKED:
  source: mxcert
  section: "Always-on checks"
  basis: own
  always_on: yes
  en: The client sends no order or request that nobody asked for.
  fr: Le logiciel n’envoie aucun ordre ni aucune demande que personne n’a sollicités.
CORE-RECONCILE:
  source: mxcert
  section: "Always-on checks"
  basis: own
  always_on: yes
  en: At the end, the client's orders, fills and positions equal the exchange's ledger.
  fr: À la fin, les ordres, exécutions et positions du logiciel concordent avec le grand livre de la bourse.
CORE-CONTRACT:
  source: mxcert
  section: "Commands"
  basis: own
  always_on: yes
  en: The adapter answers each command in time, and the client carries it out.
  fr: L’adaptateur répond à temps à chaque commande, et le logiciel l’exécute.
CORE-LOGON:
  source: mxcert
  section: "Commands"
  basis: own
  always_on: yes
  en: The client logs on when told to, and knows whether it is logged on.
  fr: Le logiciel ouvre sa session sur demande et sait si elle est ouverte.
CORE-LOGOFF:
  source: mxcert
  section: "Commands"
  basis: own
  always_on: yes
  en: The client tells the exchange before it disconnects.
  fr: Le logiciel avise la bourse avant de se déconnecter.
REC-STAYS-OFF:
  source: mxcert
  section: "Commands"
  basis: own
  en: A client that has been told to log off does not log on again until it is told to.
  fr: Le logiciel à qui l’on a dit de fermer sa session ne la rouvre pas avant qu’on le lui demande.
CORE-LIVENESS:
  source: mxcert
  section: "Always-on checks"
  basis: own
  always_on: yes
  en: The client keeps reading, recovers any gap, and answers the exchange's heartbeat probes.
  fr: Le logiciel continue de lire, comble tout saut de séquence et répond aux signaux de présence de la bourse.
CORE-ORDERS:
  source: mxcert
  section: "Commands"
  basis: own
  always_on: yes
  en: Each order, modification and cancel reaches the exchange exactly as instructed.
  fr: Chaque ordre, modification et annulation parvient à la bourse exactement selon l’instruction.
OWN-SCENARIO:
  source: mxcert
  section: "Your own scenarios"
  basis: own
  always_on: yes
  en: The client behaves as a scenario of your own says.
  fr: Le logiciel se comporte comme le prévoit un de vos propres scénarios.
