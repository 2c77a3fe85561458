fix_manners.true_rejects:
  en: A session reject says what is really wrong with the message
  fr: Un rejet de session indique ce qui ne va vraiment pas dans le message
  en_failed: The client rejects a message for a fault that it does not have
  fr_failed: Le logiciel rejette un message pour un défaut que celui-ci n’a pas
fix_manners.reject: {en: "a reject of {number} with {details}", fr: "un rejet de {number} avec {details}"}
fix_manners.no_reject:
  en: "no such reject, since {number} is sound"
  fr: "aucun rejet de ce genre, puisque {number} est correct"
fix_manners.logs_out_once:
  en: The client does not answer the confirmation of its logout
  fr: Le logiciel ne répond pas à la confirmation de sa fermeture de session
  en_failed: The client answers the confirmation of its logout with another logout
  fr_failed: Le logiciel répond à la confirmation de sa fermeture de session par une autre fermeture
fix_manners.hangs_up:
  en: The client disconnects once the exchange has confirmed its logout
  fr: Le logiciel se déconnecte une fois que la bourse a confirmé sa fermeture de session
  en_failed: The client stays connected after the exchange has confirmed its logout
  fr_failed: Le logiciel reste connecté après que la bourse a confirmé sa fermeture de session
fix_manners.nothing_more: {en: no further message, fr: aucun autre message}
fix_manners.second_logout: {en: a second logout, fr: une seconde fermeture de session}
