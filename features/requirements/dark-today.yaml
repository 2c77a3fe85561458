# The guide's sections are named by their subject.
PEG-ENTRY:
  source: tsx-drk-2.3
  section: "Pegged orders"
  basis: published
  edition: current
  en: The client marks a primary, market or minimum-improvement peg as undisplayed and with its own peg type. It can send each at the market or with a limit.
  fr: Le logiciel désigne comme non affiché, avec le type qui lui est propre, un ordre lié au cours du même côté, lié au cours opposé ou à amélioration minimale du cours. Il peut envoyer chacun au marché ou avec une limite.
PEG-FOLLOWS:
  source: tsx-drk-2.3
  section: "Pegged orders"
  basis: published
  edition: current
  en: The exchange moves a pegged order with the national quote. The client sends no change of its own, and books each fill at the price reported.
  fr: La bourse ajuste un ordre lié à la cote nationale. Le logiciel n’envoie aucune modification et inscrit chaque exécution au cours déclaré.
PEG-OFFSET:
  source: tsx-drk-2.3
  section: "Pegged orders"
  basis: published
  edition: current
  en: The client sends the offset of a primary or market peg, and tells an aggressive one from a passive one. Another unit or sign than ours draws only a warning.
  fr: Le logiciel envoie le décalage d’un ordre lié au cours du même côté ou au cours opposé, et distingue un décalage dynamique d’un décalage passif. Une unité ou un signe autres que les nôtres ne donnent qu’un avertissement.
PEG-LIMIT:
  source: tsx-drk-2.3
  section: "Pegged orders"
  basis: published
  edition: current
  en: The client sends the limit that caps a pegged order, and shows that limit as its price wherever the order works.
  fr: Le logiciel envoie la limite qui plafonne un ordre lié, et la présente comme son prix quel que soit le cours exécutable de l’ordre.
PEG-KEPT:
  source: tsx-drk-2.3
  section: "Pegged orders"
  basis: published
  edition: current
  en: A change to a pegged order keeps its peg type and its offset, even after an outage or a restart.
  fr: La modification d’un ordre lié conserve son type et son décalage, même après une panne ou un redémarrage.
DRK-SIZE:
  source: tsx-drk-2.3
  section: "Minimum interaction size"
  basis: published
  edition: current
  en: The client sends a minimum interaction size apart from any minimum quantity, and keeps the order open while smaller orders pass it by.
  fr: Le logiciel envoie la taille minimale d’interaction séparément de toute quantité minimale, et garde l’ordre actif pendant que de plus petits ordres passent.
DRK-KEPT:
  source: mxcert
  section: "Commands"
  basis: own
  edition: current
  en: An order is kept from small orders only while it carries its minimum interaction size, so a change must keep it.
  fr: Un ordre n’évite les petits ordres que s’il porte sa taille minimale d’interaction; une modification doit donc la conserver.
DRK-SEEK:
  source: tsx-drk-2.3
  section: "Seek dark liquidity"
  basis: published
  edition: current
  en: The client marks an order that seeks dark volume, inside the quote or up to it, books its fills, and closes the rest.
  fr: Le logiciel désigne un ordre qui recherche la liquidité non affichée, en deçà de la cote ou jusqu’à celle-ci, inscrit ses exécutions et ferme le solde.
DRK-PROVIDE:
  source: tsx-drk-2.3
  section: "Seek dark liquidity"
  basis: assumed
  assumption: tsx.provide_dark
  edition: current
  en: The client marks a provide dark order, keeps the mark through a change, and keeps the order open while ordinary orders pass it by.
  fr: Le logiciel désigne un ordre d’apport de liquidité non affichée, conserve cette désignation lors d’une modification, et garde l’ordre actif pendant que les ordres ordinaires passent.
DRK-PRIORITY:
  source: tsx-drk-2.3
  section: "Allocation"
  basis: published
  edition: current
  en: A dark order meets its own broker first, even if anonymous, and serves only a large order at a price that another market shows. The client books what is reported and keeps the rest open.
  fr: Un ordre non affiché rencontre d’abord son propre courtier, même s’il est anonyme, et ne sert qu’un gros ordre à un cours qu’affiche un autre marché. Le logiciel inscrit ce qui est déclaré et garde le reste actif.
DRK-LAST-SALE:
  source: tsx-drk-2.3
  section: "Last sale price"
  basis: published
  edition: current
  en: A trade between two ticks sets the last sale at its exact price. The client shows that last sale as published, and does not round it.
  fr: Une opération entre deux échelons fixe la dernière vente à son cours exact. Le logiciel présente cette dernière vente telle que publiée, sans l’arrondir.
SELF-TRADE-NO-TRADE:
  source: tsx-drk-2.3
  section: "Self-trade prevention"
  basis: published
  edition: current
  en: "No trade: the client sends XM and its key on a seek dark or provide dark order, and books no fill when the firm's own order passes it by."
  fr: "Ne pas négocier : le logiciel envoie XM et sa clé avec un ordre de recherche ou d’apport de liquidité non affichée, et n’inscrit aucune exécution quand un ordre de la firme passe outre."
SELF-TRADE-MIXED:
  source: tmx-2024-014
  section: "Self-trade management"
  basis: published
  edition: current
  en: Management on one order and prevention on the other, under one key, make a trade off the public feed. The client books its fill, and cancels nothing.
  fr: La gestion sur un ordre et la prévention sur l’autre, sous une même clé, donnent une opération hors du fil public. Le logiciel inscrit son exécution et n’annule rien.
