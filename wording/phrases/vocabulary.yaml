# The business words of protocols/vocabulary.py, and the small parts that other phrases are built from.

value.none: {en: none, fr: néant}
value.yes: {en: "yes", fr: oui}
value.no: {en: "no", fr: non}
value.blank: {en: blank, fr: en blanc}
value.nothing: {en: nothing, fr: rien}
value.not_listed: {en: not listed, fr: absent de la liste}
value.listed_often: {en: "listed {count} times", fr: "listé {count} fois"}
value.labelled: {en: "{name}: {value:;}", fr: "{name} : {value:;}"}
list.repeated: {en: "{item} ({times} times)", fr: "{item} ({times} fois)"}
list.cut:
  en: ["{items:;}; and {count} more", "{items:;}; and {count} more"]
  fr: ["{items:;}; et {count} autre", "{items:;}; et {count} autres"]
list.commas: {en: "{items}", fr: "{items}"}

side.buy: {en: buy, fr: achat}
side.sell: {en: sell, fr: vente}

market_state.pre_open: {en: pre-open, fr: préouverture}
market_state.open: {en: continuous trading, fr: négociation en continu}
market_state.imbalance: {en: imbalance period, fr: période de déséquilibre}
market_state.freeze: {en: freeze period, fr: période de gel}
market_state.calculating: {en: calculating the close, fr: calcul du cours de clôture}
market_state.closing: {en: closing, fr: clôture}
market_state.extension: {en: price movement extension, fr: prolongation pour mouvement de cours}
market_state.cancels_only: {en: cancels only, fr: annulations seulement}
market_state.last_sale_trading: {en: trading at the last sale, fr: négociation au cours de la dernière vente}
market_state.closed: {en: closed, fr: fermé}

order_type.limit: {en: limit, fr: à cours limité}
order_type.market: {en: market, fr: au marché}
order_type.stop_limit: {en: stop limit, fr: stop à cours limité}
order_type.market_on_close: {en: market on close, fr: au dernier cours}
order_type.limit_on_close: {en: limit on close, fr: au dernier cours à cours limité}

duration.day: {en: day, fr: ordre d’un jour}
duration.good_till_cancel: {en: good till cancel, fr: valable jusqu’à révocation}
duration.good_till_date: {en: good till date, fr: valable jusqu’à une date}
duration.fill_and_kill: {en: fill and kill, fr: exécuter et annuler}
duration.fill_or_kill: {en: fill or kill, fr: exécuter sinon annuler}
duration.while_connected: {en: while connected, fr: While Connected}

account_type.client: {en: client, fr: client}
account_type.firm: {en: firm, fr: firme}
account_type.pro: {en: pro, fr: professionnel}
account_type.non_client: {en: non client, fr: non-client}
account_type.insider_client: {en: insider client, fr: client initié}
account_type.insider_firm: {en: insider firm, fr: firme initiée}
account_type.insider_pro: {en: insider pro, fr: professionnel initié}
account_type.insider_non_client: {en: insider non client, fr: non-client initié}
account_type.shareholder_client: {en: shareholder client, fr: client actionnaire important}
account_type.shareholder_firm: {en: shareholder firm, fr: firme actionnaire importante}
account_type.shareholder_pro: {en: shareholder pro, fr: professionnel actionnaire important}
account_type.shareholder_non_client: {en: shareholder non client, fr: non-client actionnaire important}

open_close.open: {en: open, fr: ouverture}
open_close.close: {en: close, fr: liquidation}

dark.limit: {en: limit, fr: à cours limité}
dark.midpoint: {en: midpoint, fr: au cours médian}
dark.primary_peg: {en: primary peg, fr: lié au cours du même côté}
dark.market_peg: {en: market peg, fr: lié au cours opposé}
dark.minimum_improvement: {en: minimum improvement, fr: à amélioration minimale du cours}

dark_only.seek_inside: {en: seek dark inside the quote, fr: recherche de liquidité non affichée en deçà de la cote}
dark_only.seek_at_quote: {en: seek dark up to the quote, fr: recherche de liquidité non affichée jusqu’à la cote}
dark_only.provide: {en: provide dark, fr: apport de liquidité non affichée}

self_trade.cancel_newest: {en: cancel newest, fr: annuler le plus récent}
self_trade.cancel_oldest: {en: cancel oldest, fr: annuler le plus ancien}
self_trade.cancel_both: {en: cancel both, fr: annuler les deux}
self_trade.decrement: {en: decrement, fr: réduire}
self_trade.manage: {en: manage, fr: gérer}
self_trade.no_trade: {en: no trade, fr: ne pas négocier}

origination.direct_access: {en: direct electronic access, fr: accès électronique direct}
origination.foreign_dealer: {en: foreign dealer equivalent, fr: personne assimilable à un courtier étranger}
origination.execution_only: {en: order execution only, fr: exécution d’ordres sans conseils}

order_status.pending_new: {en: pending new, fr: en attente d’acceptation}
order_status.open: {en: open, fr: au registre}
order_status.partially_filled: {en: partially filled, fr: exécuté en partie}
order_status.pending_modify: {en: pending modify, fr: en attente de modification}
order_status.pending_cancel: {en: pending cancel, fr: en attente d’annulation}
order_status.filled: {en: filled, fr: exécuté}
order_status.cancelled: {en: cancelled, fr: annulé}
order_status.rejected: {en: rejected, fr: rejeté}

reason.requested: {en: cancelled on request, fr: annulé sur demande}
reason.supervisor: {en: cancelled by a supervisor, fr: annulé par un superviseur}
reason.disconnection: {en: eliminated on disconnection, fr: éliminé à la déconnexion}
reason.circuit_breaker: {en: eliminated by the circuit breaker, fr: éliminé par le coupe-circuit}
reason.market_control: {en: eliminated by market control, fr: éliminé par les Opérations de marché}
reason.system: {en: eliminated by the system, fr: éliminé par le système}
reason.expired: {en: expired, fr: expiré}
reason.self_trade: {en: cancelled to prevent a self-trade, fr: annulé pour prévenir une autonégociation}

cancel_type.all: {en: all, fr: tout}
cancel_type.quotes: {en: quotes, fr: cotes}
cancel_type.orders: {en: orders, fr: ordres}
cancel_type.stop_orders: {en: stop orders, fr: ordres stop}
cancel_type.market_orders: {en: market orders, fr: ordres au mieux}

phase.pre_opening: {en: pre-opening, fr: pré-ouverture}
phase.no_cancel: {en: no-cancel, fr: non-annulation}
phase.open: {en: open, fr: ouverture}
phase.extended: {en: extended, fr: séance prolongée}
phase.halted: {en: halted, fr: arrêt de la négociation}
phase.closed: {en: closed, fr: fermeture}

# The terms of an order
term: {en: "{name} {value}", fr: "{name} : {value}"}
term.instrument: {en: instrument, fr: instrument}
term.order_id: {en: order id, fr: numéro de l’ordre}
term.side: {en: side, fr: sens}
term.quantity: {en: quantity, fr: quantité}
term.price: {en: price, fr: prix}
term.type: {en: order type, fr: type d’ordre}
term.duration: {en: duration, fr: durée}
term.account_type: {en: account type, fr: type de compte}
term.open_close: {en: open or close, fr: ouverture ou liquidation}
term.account: {en: account, fr: compte}
term.stop_price: {en: trigger price, fr: prix de déclenchement}
term.expires: {en: expiry date, fr: date d’expiration}
term.shown: {en: shown quantity, fr: quantité affichée}
term.minimum: {en: minimum quantity, fr: quantité minimale}
term.dark: {en: dark instruction, fr: instruction de non-affichage}
term.peg_offset: {en: peg offset, fr: décalage}
term.interaction_size: {en: minimum interaction size, fr: taille minimale d’interaction}
term.dark_only: {en: dark-only instruction, fr: instruction de liquidité non affichée seulement}
term.self_trade: {en: self-trade instruction, fr: instruction d’autonégociation}
term.self_trade_key: {en: self-trade key, fr: clé d’autonégociation}
term.anonymous: {en: anonymous, fr: anonyme}
term.short: {en: short sale, fr: vente à découvert}
term.short_marking_exempt: {en: short-marking exempt, fr: dispensé de la mention à découvert}
term.customer_account: {en: customer's account number, fr: numéro de compte du client}
term.customer_lei: {en: customer's encrypted LEI, fr: LEI chiffré du client}
term.dealer_lei: {en: dealer's LEI, fr: LEI du courtier}
term.algorithm_id: {en: algorithm id, fr: identifiant d’algorithme}
term.origination: {en: origination, fr: provenance}
term.routing_arrangement: {en: routing arrangement, fr: accord d’acheminement}
term.memo: {en: memo, fr: note}
term.group: {en: group, fr: groupe}
terms.unpriced: {en: "{side} {quantity} {instrument}", fr: "{side} de {quantity} {instrument}"}
terms.priced:
  en: "{side} {quantity} {instrument} at {price}"
  fr: "{side} de {quantity} {instrument} à {price}"

# What a participant can ask of the exchange
request.enter: {en: "a new order: {terms}", fr: "un nouvel ordre : {terms}"}
request.modify: {en: "a modification: {terms}", fr: "une modification : {terms}"}
request.cancel: {en: a cancel, fr: une annulation}
request.global_cancel: {en: a global cancel, fr: une annulation globale}
request.set_quote_data: {en: quote data, fr: des données de cotation}
request.bulk_quote: {en: a bulk quote, fr: une cotation multiple}
request.cancel_quotes: {en: a cancellation of quotes, fr: une annulation de cotes}
request.create_strategy: {en: a new strategy, fr: une nouvelle stratégie}
request.cross: {en: a cross, fr: une application}
request.request_quote: {en: a request for quote, fr: une demande de cotation}
