A4-MARKET-CONTROL:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client understands that market control has eliminated an order.
  fr: Le client comprend que le pilotage du marché a éliminé un ordre.
A4-BREAKER:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client understands that the circuit breaker has eliminated an order in the book.
  fr: Le client comprend que le coupe-circuit a éliminé un ordre au registre.
A4-BREAKER-ENTRY:
  source: mx-a4
  section: "5"
  basis: notice
  en: The answer to a new order may say that the circuit breaker has eliminated it.
  fr: La réponse à un nouvel ordre peut indiquer que le coupe-circuit l’a éliminé.
A4-BREAKER-MODIFY:
  source: mx-a4
  section: "5"
  basis: notice
  en: The answer to a modification may say that the circuit breaker has eliminated the order.
  fr: La réponse à une modification peut indiquer que le coupe-circuit a éliminé l’ordre.
A4-STOP:
  source: mx-a4
  section: "5"
  basis: notice
  en: A stop order is marked as such when it is booked, modified or executed.
  fr: Un ordre stop est désigné comme tel lorsqu’il est inscrit, modifié ou exécuté.
A4-SUPERVISOR:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: An order stays live while a supervisor's cancellation is pending, and closes when it is final.
  fr: Un ordre reste actif tant que l’annulation d’un superviseur est en attente, et se ferme lorsqu’elle est définitive.
