# The events in an order's life, and orders that a client may decline.

outcome.still_right:
  en: The client's fills, positions and orders match the ledger
  fr: Les exécutions, les positions et les ordres du logiciel concordent avec le grand livre
  en_failed: The client's records differ from the ledger
  fr_failed: Les dossiers du logiciel diffèrent du grand livre
books.remains:
  en: The client shows what remains of order {order} after its modification
  fr: Le logiciel affiche le solde de l’ordre {order} après sa modification
  en_failed: The client is wrong about what remains of order {order} after its modification
  fr_failed: Le logiciel affiche mal le solde de l’ordre {order} après sa modification
client.total_after_bust:
  en: After an amended trade, the client sends {what} with the right total
  fr: Après une opération annulée ou corrigée, le logiciel envoie {what} avec le bon total
  en_failed: After an amended trade, the client sends {what} with the wrong total
  fr_failed: Après une opération annulée ou corrigée, le logiciel envoie {what} avec un total erroné

note.terms_declined:
  en: "The client declined an order with this, which was therefore not tested: {terms}."
  fr: "Le logiciel a refusé un ordre assorti de ce qui suit, qui n’a donc pas été testé : {terms}."
note.change_declined:
  en: The client declined a change to order {order}, so that change was not tested.
  fr: Le logiciel a refusé une modification de l’ordre {order}, qui n’a donc pas été testée.
cause.order_declined:
  en: "the client declined the order: {terms}"
  fr: "le logiciel a refusé l’ordre : {terms}"
