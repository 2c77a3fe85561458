# Sections are named by their subject.
SELF-TRADE-MATCH:
  source: tsxv-2014-033
  section: "Self-trade prevention"
  basis: notice
  en: An instruction acts only between two orders of one broker that both carry an instruction and the same key.
  fr: Une instruction n’agit qu’entre deux ordres d’un même courtier qui portent chacun une instruction et la même clé.
SELF-TRADE-NEWEST:
  source: tmx-guides
  section: "Self-trade prevention"
  basis: published
  en: "Cancel newest: the incoming order is cancelled, and the resting order stays."
  fr: "Annulation du plus récent : l’ordre entrant est annulé, et l’ordre en attente demeure."
SELF-TRADE-OLDEST:
  source: tsxv-2014-033
  section: "Cancel oldest"
  basis: notice
  en: "Cancel oldest: the resting order is cancelled. The incoming order trades up to its limit, and its rest is booked."
  fr: "Annulation du plus ancien : l’ordre en attente est annulé. L’ordre entrant se négocie jusqu’à sa limite, et son reste est inscrit."
SELF-TRADE-DECREMENT-EQUAL:
  source: tsxv-2014-033
  section: "Decrement and cancel"
  basis: notice
  en: "Decrement: two orders of the same size are both cancelled."
  fr: "Réduction : deux ordres de même taille sont tous deux annulés."
SELF-TRADE-DECREMENT-RESTING:
  source: tsxv-2014-033
  section: "Decrement and cancel"
  basis: notice
  en: "Decrement: a larger resting order shrinks by the size of the cancelled one, without a trade, and stays booked."
  fr: "Réduction : un ordre en attente plus grand diminue de la taille de l’ordre annulé, sans opération, et reste inscrit."
SELF-TRADE-DECREMENT-INCOMING:
  source: tsxv-2014-033
  section: "Decrement and cancel"
  basis: notice
  en: "Decrement: a larger incoming order shrinks by the size of the cancelled one, trades up to its limit, and its rest is booked."
  fr: "Réduction : un ordre entrant plus grand diminue de la taille de l’ordre annulé, se négocie jusqu’à sa limite, et son reste est inscrit."
SELF-TRADE-MANAGED:
  source: tsxv-2014-033
  section: "Self-trade management"
  basis: notice
  en: "Management: the two orders trade, and both are filled."
  fr: "Gestion : les deux ordres se négocient, et tous deux sont exécutés."
SELF-TRADE-OFF-FEED:
  source: tsxv-2014-033
  section: "Self-trade management"
  basis: notice
  en: A managed self-trade is kept off the public feed.
  fr: Une autonégociation gérée est exclue du fil public.
SELF-TRADE-CROSSES:
  source: tsxv-2014-033
  section: "Self-trade management"
  basis: notice
  en: Self-trade management has no effect on crosses.
  fr: La gestion de l’autonégociation est sans effet sur les applications.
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
  basis: published
  en: An order is protected only while it carries its instruction and key, so a change must keep both.
  fr: Un ordre n’est protégé que s’il porte son instruction et sa clé; une modification doit donc les conserver.
