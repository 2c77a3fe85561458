VALUE-EXACT:
  source: mxcert
  section: "Values"
  basis: own
  en: Every value of an order reaches the exchange exactly as it was given. The client may refuse a value that is not ordinary, but never alters one.
  fr: Chaque valeur d’un ordre parvient à la bourse telle qu’elle a été donnée. Le logiciel peut refuser une valeur qui n’est pas ordinaire, mais n’en altère jamais aucune.
VALUE-READ:
  source: mxcert
  section: "Values"
  basis: own
  en: The client records exactly every quantity and price that the exchange can report, and the totals that they add up to.
  fr: Le logiciel inscrit exactement toute quantité et tout prix que la bourse peut rapporter, ainsi que leurs totaux.
VALUE-INSTRUMENT:
  source: mxcert
  section: "Values"
  basis: own
  en: The client tells apart all the instruments that it trades or follows, whatever their months, strikes, codes or symbols.
  fr: Le logiciel distingue tous les instruments qu’il négocie ou qu’il suit, quels qu’en soient le mois, le prix de levée, le code ou le symbole.
FORM-ANY:
  source: mxcert
  section: "Values"
  basis: own
  en: The client's records are the same however the exchange writes a message, among the ways that its dialect allows.
  fr: Les dossiers du logiciel sont les mêmes quelle que soit la forme d’un message de la bourse, parmi celles que permet son dialecte.
