# Checks on a User Global Cancel that the client sends.

global_cancel.named: {en: the global cancel, fr: l’annulation globale}
global_cancel.type: {en: "cancel type {type}", fr: "type d’annulation : {type}"}
global_cancel.firm: {en: "firm {firm}", fr: "firme {firm}"}
global_cancel.trader: {en: "trader {trader}", fr: "négociateur {trader}"}
global_cancel.group: {en: "group {group}", fr: "groupe {group}"}
global_cancel.every_group: {en: every group, fr: tous les groupes}
global_cancel.instrument: {en: "instrument {code}", fr: "instrument {code}"}
global_cancel.every_instrument: {en: every instrument, fr: tous les instruments}

global_cancel.account_filter: {en: the account filter, fr: le filtre des types de comptes}
global_cancel.all_accounts: {en: all accounts, fr: tous les comptes}
global_cancel.accounts: {en: "accounts of type {types}", fr: "les comptes de type {types}"}
global_cancel.leaves_out: {en: "it leaves out {accounts}", fr: "le filtre omet {accounts}"}
global_cancel.also_cancels: {en: "it also cancels {accounts}", fr: "le filtre vise en trop {accounts}"}

global_cancel.own_trader:
  en: The client sends its other requests in the name of its own trader
  fr: Le logiciel envoie ses autres demandes au nom de son propre négociateur
  en_failed: The client sends a request in the name of another trader
  fr_failed: Le logiciel envoie une demande au nom d’un autre négociateur
global_cancel.names_scope:
  en: The global cancel names the firm or trader that it is for
  fr: L’annulation globale désigne la firme ou le négociateur qu’elle vise
  en_failed: The global cancel does not name the firm or trader that it is for
  fr_failed: L’annulation globale ne désigne pas la firme ou le négociateur qu’elle vise
# Straight quotation marks in French too, since every space between them counts.
global_cancel.trader_id: {en: 'trader id "{id}"', fr: 'l’identifiant de négociateur "{id}"'}

global_cancel.knows_answer:
  en: The client knows the answer to its global cancel
  fr: Le logiciel connaît la réponse à son annulation globale
  en_failed: The client does not show the exchange's answer to its global cancel
  fr_failed: Le logiciel n’affiche pas la réponse de la bourse à son annulation globale
global_cancel.pending: {en: pending, fr: en attente}
global_cancel.accepted: {en: accepted, fr: acceptée}
global_cancel.rejected: {en: rejected, fr: rejetée}
