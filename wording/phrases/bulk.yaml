# Orders by the hundred, and the next trading day.

bulk.orders: {en: "{count} orders", fr: "{count} ordres"}
bulk.cancels: {en: "{count} cancels", fr: "{count} annulations"}
bulk.own_id:
  en: The client gives {what} an id of its own
  fr: Le logiciel donne à {what} un identifiant qui lui est propre
  en_failed: The client gives {what} an id that it has used before
  fr_failed: Le logiciel donne à {what} un identifiant qu’il a déjà utilisé
bulk.new_id: {en: a new id, fr: un nouvel identifiant}
bulk.none_vanishes:
  en: None of the orders vanishes
  fr: Aucun des ordres ne disparaît
  en_failed: The client neither sends an order nor shows that it was not sent
  fr_failed: Le logiciel n’envoie pas un ordre, et n’indique pas qu’il y a renoncé
bulk.fates:
  en: "{sent} sent, and {unsent} shown as not sent"
  fr: "envoyés : {sent}; affichés comme non envoyés : {unsent}"

cause.bulk:
  en: it has more orders or reports than a person could type
  fr: il compte plus d’ordres ou de rapports qu’une personne ne peut en saisir
cause.own_limit:
  en: the client took {count} of these orders, and refused any more
  fr: le logiciel a accepté {count} de ces ordres, puis a refusé les suivants
cause.own_size_limit:
  en: "the client refused the large order that this needs: {order}"
  fr: "le logiciel a refusé l’ordre de grande taille qu’il faut ici : {order}"
cause.own_quote_limit:
  en: the client refused to quote {count} sides at once
  fr: le logiciel a refusé de coter {count} côtés à la fois

note.overnight:
  en: After the first day, the client may keep or leave out the fills, positions and closed orders of earlier days.
  fr: Après la première journée, le logiciel peut conserver ou omettre les exécutions, les positions et les ordres clos des journées précédentes.
