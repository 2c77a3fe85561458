# Runs in which the client stays up.
cause.fresh_start:
  en: it needs a fresh start, since {why}
  fr: il faut un nouveau démarrage, car {why}
cause.no_logoff:
  en: the client cannot be told to log off
  fr: on ne peut pas demander au logiciel de fermer sa session
fresh.heartbeat:
  en: the interval between heartbeats is given only once, at the start
  fr: l’intervalle entre les signaux de présence n’est donné qu’une fois, au démarrage
fresh.listing:
  en: it lists instruments of its own, and the list is given only once, at the start
  fr: il inscrit ses propres instruments, dont la liste n’est donnée qu’une fois, au démarrage
fresh.date:
  en: it must start on a certain day
  fr: il doit commencer un jour précis
fresh.date_passed:
  en: it names {day}, and the market's calendar has passed that day
  fr: il nomme le {day}, que le calendrier du marché a dépassé
fresh.expired:
  en: the client refused {instrument}, which had expired by then on the market's calendar
  fr: le logiciel a refusé {instrument}, alors échu selon le calendrier du marché
fresh.not_flat:
  en: it starts with no position in {instrument}, and the order to close the client's position was refused
  fr: il commence sans position sur {instrument}, et l’ordre qui devait fermer celle du logiciel a été refusé
fresh.overnight:
  en: the client may put its records away overnight, and those of other scenarios with them
  fr: le logiciel peut archiver ses registres pendant la nuit, y compris ceux des autres scénarios
fresh.reset:
  en: it starts the message numbers again from 1
  fr: il fait repartir de 1 les numéros de message
fresh.leap:
  en: it takes the message numbers to a limit from which they could not go on
  fr: il porte les numéros de message à une limite d’où ils ne pourraient plus continuer
fresh.first_connection:
  en: it is about the client's very first connection
  fr: il porte sur la toute première connexion du logiciel
fresh.strategy:
  en: an earlier scenario has already asked for the strategy {strategy}
  fr: un scénario précédent a déjà demandé la stratégie {strategy}
earlier.left_alone:
  en: The client leaves the orders and fills from before this scenario as they were
  fr: Le logiciel laisse tels quels les ordres et les exécutions antérieurs à ce scénario
  en_failed: The client changed an order or a fill from before this scenario
  fr_failed: Le logiciel a modifié un ordre ou une exécution antérieurs à ce scénario
earlier.unchanged:
  en: "unchanged (orders: {orders}; fills: {fills})"
  fr: "inchangés (ordres : {orders}; exécutions : {fills})"
earlier.keeps_entering:
  en: new orders, each time that the exchange cleared the book
  fr: de nouveaux ordres, chaque fois que la bourse vidait le registre
diagnosis.earlier_changed:
  en: an order or a fill from before the scenario has changed in the client's records
  fr: un ordre ou une exécution antérieurs au scénario ont changé dans les registres du logiciel
note.begun_again:
  en: The client could not be brought back after the scenario before, so it was sent `begin` again for this one.
  fr: Le logiciel n’a pas pu être rétabli après le scénario précédent; il a donc reçu un nouveau `begin` pour celui-ci.
limit.continuous:
  en: "This was a continuous run: the client stayed up, and each scenario was judged on what it changed. Starting from nothing was not tested."
  fr: "Il s’agit d’un essai continu : le logiciel est resté en marche, et chaque scénario a été jugé sur ce qu’il a changé. Le démarrage à partir de zéro n’a pas été vérifié."
fact.timeouts.and_more:
  en: "{usual}, {reconnect} s more to reconnect"
  fr: "{usual}, {reconnect} s de plus pour se reconnecter"
claim.for_staying_up:
  en:
    - "{count} scenario: {cause}"
    - "{count} scenarios, each for this reason: {cause}"
  fr:
    - "{count} scénario : {cause}"
    - "{count} scénarios, chacun pour cette raison : {cause}"
