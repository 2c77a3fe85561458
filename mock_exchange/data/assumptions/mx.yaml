mx.reference_data:
  en: Group and instrument codes, settlement prices, expiry dates, most ticks and the largest order are made up.
  fr: Les codes de groupe et d’instrument, les prix de règlement, les échéances, la plupart des échelons et la taille maximale d’un ordre sont fictifs.
  origin: MX distributes them on its data feed, and no copy from the period is public.
  set_in: mock_exchange/data/mx.yaml
mx.priority:
  en: Lowering an order's quantity keeps its priority. Raising it, changing the price or refilling a hidden quantity loses it.
  fr: Réduire la quantité d’un ordre en conserve la priorité. L’augmenter, changer le prix ou recharger une quantité cachée la fait perdre.
  origin: Recalled from guides to other markets on MX's platform, unverified.
mx.circuit_breaker:
  en: An incoming order that would trade further than a fixed width from the previous settlement is eliminated whole, before any of it trades.
  fr: Un ordre entrant qui se négocierait au-delà d’un écart fixe du règlement précédent est éliminé en entier, avant toute exécution.
  origin: The A4 notice names the status, but neither the widths nor the rule.
  set_in: mock_exchange/data/mx.yaml
mx.opening_price:
  en: The opening trades the most volume, then leaves the least over, then follows the side that is left over, then stays nearest the previous settlement. Stop orders take no part.
  fr: L’ouverture retient le plus grand volume, puis le moindre reliquat, puis suit le côté en surplus, puis reste au plus près du règlement précédent. Les ordres stop n’y participent pas.
  origin: Recalled, unverified. No public text of the rule was found.
mx.phases:
  en: Market, fill-and-kill and minimum-quantity orders and crosses need an open market. A halt allows nothing. In the first index session, an order priced outside the 5% band is refused.
  fr: Les ordres au mieux, « exécuter et annuler » et à quantité minimale, ainsi que les applications, exigent un marché ouvert. Un arrêt ne permet rien. Pendant la séance initiale sur indices, un ordre hors de la fourchette de 5 % est refusé.
  origin: Circular 106-14 says only whether entry, change and cancellation are allowed, and that the band exists.
mx.closed_state:
  en: Over SAIL, a closed group is announced with the state "consultation end".
  fr: En SAIL, un groupe fermé est annoncé par l’état « fin de consultation ».
  origin: The SAIL guide lists the states, but not which one MX uses for the close.
  set_in: dialect mx-sail
mx.global_cancel_pending:
  en: Whether every order and quote that a User Global Cancel reaches is first reported as pending cancellation. The request is acknowledged first, even if nothing matches, and works in every phase.
  fr: Indique si chaque ordre et cote visé par un User Global Cancel est d’abord signalé en attente d’annulation. La demande est confirmée en premier, même si rien n’y correspond, et agit dans toutes les phases.
  origin: The A4 notice lists the pending status, but not when it is used.
  value: "no"
  choices: ["yes", "no"]
mx.quote_exclusions:
  en: A trader's or supervisor's cancellation of quotes leaves out each instrument that is itself halted or in a no-cancel state.
  fr: L’annulation de cotes par un négociateur ou un superviseur exclut chaque instrument qui est lui-même arrêté ou en non-annulation.
  origin: The A4 notice defines the list of excluded instruments, but not what excludes one.
mx.anti_wash:
  en: The incoming order's anti-wash instruction decides, within one firm. An incoming quote cancels the resting order, and a cancelled quote takes its other side with it.
  fr: L’instruction de prévention des opérations fictives de l’ordre entrant s’applique, au sein d’une même firme. Une cote entrante annule l’ordre passif, et une cote annulée emporte son autre côté.
  origin: Public sources give the three instructions and the matching id, and no more.
mx.strategies:
  en: A new strategy's legs are ordered by expiry, with the first one bought. In a trade, every leg takes its last price except one, which makes up the difference.
  fr: Les volets d’une nouvelle stratégie sont classés par échéance, le premier étant acheté. Lors d’une opération, chaque volet prend son dernier prix, sauf un qui comble l’écart.
  origin: MX's public pages say only that ratios are reduced and that legs may be changed.
