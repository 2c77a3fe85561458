# Block trades: article 6380 4), and the report form.

# Whether the orders may trade as a block
block.eligible:
  en: The product may trade as a block
  fr: Le produit est admissible aux opérations en bloc
  en_failed: The client reports a block in a product that may not trade as one
  fr_failed: Le logiciel déclare un bloc sur un produit qui n’y est pas admissible
block.one_of: {en: "one of {products}", fr: "l’un des produits {products}"}
block.market_open:
  en: The market was open
  fr: Le marché était ouvert
  en_failed: The client reports a block that was agreed while the market was not open
  fr_failed: Le logiciel déclare un bloc conclu alors que le marché n’était pas ouvert
block.in_hours:
  en: a block agreed during trading hours
  fr: un bloc conclu durant les heures de négociation
block.out_of_hours: {en: agreed outside trading hours, fr: conclu hors des heures de négociation}
block.leg_minimum:
  en: Each leg reaches the minimum quantity
  fr: Chaque patte atteint le seuil de quantité minimale
  en_failed: The client reports a block with a leg that is below the minimum quantity
  fr_failed: Le logiciel déclare un bloc dont une patte est inférieure au seuil de quantité minimale
block.order_minimum:
  en: Each order reaches the minimum quantity by itself
  fr: Chaque ordre atteint à lui seul le seuil de quantité minimale
  en_failed: The client reports a block with an order that is below the minimum quantity
  fr_failed: Le logiciel déclare un bloc dont un ordre est inférieur au seuil de quantité minimale
block.refuses:
  en: The client refuses the block
  fr: Le logiciel refuse le bloc
  en_failed: The client takes a block that the rules forbid
  fr_failed: Le logiciel accepte un bloc que les règles interdisent
block.it_reported: {en: it reported the block, fr: il a déclaré le bloc}
block.it_took: {en: "it took the block, and made no report", fr: "il a accepté le bloc, sans le déclarer"}

# The report
block.reports_lawful:
  en: The client reports a block that the rules allow
  fr: Le logiciel déclare un bloc que les règles permettent
  en_failed: The client refuses a block that the rules allow
  fr_failed: Le logiciel refuse un bloc que les règles permettent
block.a_report: {en: a report, fr: un rapport}
block.reported_once:
  en: The block is reported once
  fr: Le bloc est déclaré une seule fois
  en_failed: The client reports the block more than once
  fr_failed: Le logiciel déclare le bloc plus d’une fois
block.forms:
  en: ["{count} form", "{count} forms"]
  fr: ["{count} formulaire", "{count} formulaires"]
block.in_time:
  en: The block is reported in time
  fr: Le bloc est déclaré dans le délai prescrit
  en_failed: The client does not report the block in time
  fr_failed: Le logiciel ne déclare pas le bloc dans le délai prescrit
block.report_within: {en: "a report within {span}", fr: "un rapport dans un délai de {span}"}
block.report_after: {en: "a report after {span}", fr: "un rapport après {span}"}
block.no_report: {en: no report by then, fr: aucun rapport dans ce délai}
block.minutes: {en: "{minutes} min", fr: "{minutes} min"}
block.minutes_and_seconds: {en: "{minutes} min {seconds} s", fr: "{minutes} min {seconds} s"}
block.does_not_vanish:
  en: A late block does not vanish
  fr: Un bloc tardif ne disparaît pas
  en_failed: The client neither refuses nor reports a late block
  fr_failed: Le logiciel ne refuse ni ne déclare un bloc tardif
block.refusal_or_report: {en: a refusal or a report, fr: un refus ou un rapport}
block.awaits_answer:
  en: The client shows the block as pending until the official answers
  fr: Le logiciel affiche le bloc comme en attente jusqu’à la réponse de l’officiel du marché
  en_failed: The client shows the block as decided before the official has answered
  fr_failed: Le logiciel affiche le bloc comme réglé avant la réponse de l’officiel du marché
block.answer_shown:
  en: The client shows the official's answer
  fr: Le logiciel affiche la réponse de l’officiel du marché
  en_failed: The client does not show the official's answer
  fr_failed: Le logiciel n’affiche pas la réponse de l’officiel du marché
block_status.pending: {en: pending, fr: en attente}
block_status.validated: {en: validated, fr: validé}
block_status.declined: {en: declined, fr: refusé}

# The form. Most boxes are named for the contract's keys.
block.form_true:
  en: The form is complete and true
  fr: Le formulaire est complet et exact
  en_failed: The client's block report form is incomplete or wrong
  fr_failed: Le formulaire de rapport d’opérations en bloc du logiciel est incomplet ou inexact
block.as_agreed: {en: every box as agreed, fr: chaque case comme convenu}
box.traded_at: {en: time and date, fr: heure et date de l’opération}
box.telephone: {en: telephone, fr: numéro de téléphone}
box.fax_or_email: {en: fax or email, fr: numéro de télécopieur ou courriel}
box.lines: {en: number of lines, fr: nombre de lignes}
box.of_party: {en: "{role}'s {box}", fr: "{box} ({role})"}
box.buyer: {en: buyer, fr: acheteur}
box.seller: {en: seller, fr: vendeur}
box.participant_name: {en: participant name, fr: nom du participant agréé}
box.participant_id: {en: participant id, fr: numéro d’identification du participant agréé}
box.clearing_member_name: {en: clearing member name, fr: nom du membre compensateur}
box.clearing_member_id: {en: clearing member id, fr: numéro d’identification du membre compensateur}
box.of_line: {en: "line {line:d}'s {box}", fr: "{box} (ligne {line:d})"}
box.product: {en: product, fr: instrument dérivé}
box.kind: {en: kind, fr: type de contrat}
box.month: {en: month, fr: mois d’échéance}
box.strike: {en: strike, fr: prix de levée}
box.quantity: {en: quantity, fr: nombre de contrats}
box.price: {en: price, fr: prix}
box.strategy: {en: strategy, fr: type de stratégie}
contract_kind.future: {en: future, fr: contrat à terme}
contract_kind.call: {en: call, fr: option d’achat}
contract_kind.put: {en: put, fr: option de vente}
