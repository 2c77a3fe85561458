# Sections are named by their subject.
SELF-TRADE-MATCH:
  source: tsxv-2014-033
  section: "Self-trade prevention"
  basis: notice
  en: The client books an ordinary fill when its order meets one with another key, another broker or no instruction.
  fr: Le logiciel inscrit une exécution ordinaire quand son ordre en rencontre un qui a une autre clé, un autre courtier ou aucune instruction.
SELF-TRADE-NEWEST:
  source: tmx-guides
  section: "Self-trade prevention"
  basis: published
  en: "Cancel newest: the client closes its order if it is the incoming one, and keeps it open if it is the resting one."
  fr: "Annulation du plus récent : le logiciel ferme son ordre s’il s’agit de l’ordre entrant, et le garde actif s’il s’agit de l’ordre passif."
SELF-TRADE-OLDEST:
  source: tsxv-2014-033
  section: "Cancel oldest"
  basis: notice
  en: "Cancel oldest: the client closes its order if it is the resting one. If it is the incoming one, the client books its fills and keeps the rest open."
  fr: "Annulation du plus ancien : le logiciel ferme son ordre s’il s’agit de l’ordre passif. S’il s’agit de l’ordre entrant, il inscrit ses exécutions et garde le reste actif."
SELF-TRADE-DECREMENT-EQUAL:
  source: tsxv-2014-033
  section: "Decrement and cancel"
  basis: notice
  en: "Decrement: the client closes its order, with no fill, when the other is the same size or larger."
  fr: "Réduction : le logiciel ferme son ordre, sans exécution, quand l’autre est de même taille ou plus grand."
SELF-TRADE-DECREMENT-RESTING:
  source: tsxv-2014-033
  section: "Decrement and cancel"
  basis: notice
  en: "Decrement: the client reduces its larger resting order by the size of the cancelled one, books no fill, and keeps it open."
  fr: "Réduction : le logiciel réduit son ordre passif, le plus grand, de la taille de l’ordre annulé, n’inscrit aucune exécution et le garde actif."
SELF-TRADE-DECREMENT-INCOMING:
  source: tsxv-2014-033
  section: "Decrement and cancel"
  basis: notice
  en: "Decrement: the client reduces its larger incoming order by the size of the cancelled one, books only its real fills, and keeps the rest open."
  fr: "Réduction : le logiciel réduit son ordre entrant, le plus grand, de la taille de l’ordre annulé, n’inscrit que ses exécutions réelles et garde le reste actif."
SELF-TRADE-MANAGED:
  source: tsxv-2014-033
  section: "Self-trade management"
  basis: notice
  en: "Management: the two orders trade, and the client books the fill of each one that is its own."
  fr: "Gestion : les deux ordres se négocient, et le logiciel inscrit l’exécution de chacun des siens."
SELF-TRADE-OFF-FEED:
  source: tsxv-2014-033
  section: "Self-trade management"
  basis: notice
  en: A managed self-trade is kept off the public feed. The client does not wait for it, and counts the trades that follow.
  fr: Une autonégociation gérée est retirée du flux public. Le logiciel ne l’attend pas, et compte les opérations qui suivent.
SELF-TRADE-CROSSES:
  source: tsxv-2014-033
  section: "Self-trade management"
  basis: notice
  en: Self-trade management has no effect on crosses, so the client counts a cross that it reads on the feed.
  fr: La gestion de l’autonégociation est sans effet sur les applications; le logiciel compte donc une application qu’il lit sur le fil.
SELF-TRADE-KEY-USE:
  source: tsxv-2014-033
  section: "Self-trade management"
  basis: notice
  attestation: yes
  en: The participant gives one management key only to accounts between which a trade would change no ownership.
  fr: Le participant ne donne une même clé de gestion qu’à des comptes entre lesquels une opération ne changerait pas la propriété.
SELF-TRADE-KEPT:
  source: mxcert
  section: "Commands"
  basis: own
  en: An order is protected only while it carries its instruction and key, so a change must keep both.
  fr: Un ordre n’est protégé que s’il porte son instruction et sa clé; une modification doit donc les conserver.
