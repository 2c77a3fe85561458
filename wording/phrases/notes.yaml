# Notes, which are never checks.

# In the wire log
line.client_left: {en: the client closed the connection, fr: le logiciel a fermé la connexion}
line.bad_frame:
  en: "bad frame: expected {expected}, got {actual}"
  fr: "trame invalide : attendu {expected}, reçu {actual}"
line.withheld: {en: "{message} lost on the way to the client", fr: "{message} : perdu en route vers le logiciel"}
fault.withhold: {en: lost on the way to the client, fr: perdu en route vers le logiciel}
fault.duplicate: {en: sent twice, fr: envoyé deux fois}
fault.garble: {en: garbled on purpose, fr: altéré exprès}
fault.halve: {en: cut off half-way, fr: coupé en son milieu}
fault.split: {en: sent a byte at a time, fr: envoyé octet par octet}

# In the report
note.opened: {en: "{instrument} opened at {at}.", fr: "{instrument} a ouvert à {at}."}
note.trades_contract:
  en: The client does trade {instrument}, since it did not answer that a plain limit order in it was unsupported.
  fr: Le logiciel négocie bien {instrument}, puisqu’il n’a pas répondu qu’un simple ordre à cours limité n’y était pas pris en charge.
note.relied_on:
  en: "Before the failure, the exchange relied on these assumptions: {names}. If the client was built to another reading, set it in the configuration and try again."
  fr: "Avant l’échec, la bourse s’est appuyée sur ces hypothèses : {names}. Si le logiciel suit une autre lecture, indiquez-la dans la configuration et reprenez."
diagnosis.other_reading:
  en: "The client passed a second try with `{settings}`, which you can put under `assumptions` in the configuration. On the first try: {found}"
  fr: "Le logiciel a réussi un nouvel essai avec `{settings}`, que vous pouvez inscrire sous `assumptions` dans la configuration. Au premier essai : {found}"
note.market_time:
  en: Timed in market time, given to the client's simulated clock.
  fr: Chronométré en heure de marché, transmise à l’horloge simulée du logiciel.
note.real_time:
  en: Timed in real time, since the client has no simulated clock. Any doubt goes in its favour.
  fr: Chronométré en temps réel, le logiciel n’ayant pas d’horloge simulée. Le doute lui profite.
note.block_price:
  en: "Block of {quantity} {instrument} at {price}. Market: bid {bid}, offer {offer}, last or settlement {last}. Whether that is fair and reasonable is left to attestation."
  fr: "Bloc de {quantity} {instrument} à {price}. Marché : cours acheteur {bid}, cours vendeur {offer}, dernier cours ou règlement {last}. Son caractère juste et raisonnable relève de l’attestation."
note.bandwidth:
  en: "Bandwidth: {messages} messages took {bytes} bytes with their replay, at {rate} kbit/s. One new order a second needs {order} bit/s, or {life} with its later messages; the notice's guide is {order_guide} bit/s for each order. One bulk quote a second needs {quote} bit/s; the guide is {quote_guide} bit/s for 10 quotes. Our Drop Copy layouts are assumptions, and TCP/IP headers are not counted."
  fr: "Bande passante : {messages} messages ont pris {bytes} octets avec leur reprise, à {rate} kbit/s. Un nouvel ordre par seconde demande {order} bit/s, ou {life} avec ses messages suivants; le guide de l’avis prévoit {order_guide} bit/s par ordre. Une cotation multiple par seconde demande {quote} bit/s; le guide prévoit {quote_guide} bit/s pour 10 cotes. Nos formats Drop Copy sont des hypothèses, et les en-têtes TCP/IP ne sont pas comptés."
note.guided:
  en: A person worked the client. Checks marked attested rest on what they typed from its screen.
  fr: Une personne a manœuvré le logiciel. Les contrôles attestés reposent sur ce qu’elle a recopié de l’écran.
note.attempts:
  en: This is attempt {attempt}; {failed} of the earlier ones failed.
  fr: "Il s’agit de la tentative nº {attempt}; échecs parmi les précédentes : {failed}."
note.hurried:
  en: The client had already gone wrong in this run, so this scenario waited for it less than usual. Run alone, it waits in full.
  fr: Le logiciel s’était déjà trompé pendant cet essai; ce scénario l’a donc attendu moins longtemps. Lancé seul, il attend le délai entier.
