# Checks on FIX gaps, resends and pending orders.

fix_recovery.serves_resend:
  en: The client serves a resend request
  fr: Le logiciel satisfait une demande de reprise
  en_failed: The client does not serve a resend request in full
  fr_failed: Le logiciel ne satisfait pas entièrement une demande de reprise
fix_recovery.serves_or_leaves:
  en: After its logout, the client serves a resend request or has left
  fr: Après son message de fermeture, le logiciel satisfait une demande de reprise ou a quitté la ligne
  en_failed: After its logout, the client stays on the line and ignores a resend request
  fr_failed: Après son message de fermeture, le logiciel reste en ligne et ignore une demande de reprise
fix_recovery.replay_or_close:
  en: a replay, or a closed connection
  fr: une reprise ou une connexion fermée
fix_recovery.replayed:
  en: a replay
  fr: une reprise
fix_recovery.due:
  en: "numbers {first:d} to {last:d}, resent or gap-filled"
  fr: "les numéros {first:d} à {last:d}, renvoyés ou comblés"
fix_recovery.covered: {en: "numbers {first:d} to {last:d}", fr: "les numéros {first:d} à {last:d}"}

fix_recovery.recovers_gap:
  en: The client recovers the gap
  fr: Le logiciel comble le saut de séquence
  en_failed: The client never asks for a message that was lost or garbled
  fr_failed: Le logiciel ne réclame jamais un message perdu ou altéré
fix_recovery.asks_sparingly:
  en: The client recovers the gap with few requests
  fr: Le logiciel comble le saut de séquence en peu de demandes
  en_failed: The client asks for the same missing messages again and again
  fr_failed: Le logiciel réclame sans cesse les mêmes messages manquants
fix_recovery.sees_no_gap:
  en: The client sees no gap
  fr: Le logiciel ne voit aucun saut de séquence
  en_failed: The client asks for a resend when nothing is missing
  fr_failed: Le logiciel demande une reprise alors que rien ne manque
fix_recovery.few_requests: {en: "1 to {most} resend requests", fr: "de 1 à {most} demandes de reprise"}
fix_recovery.requests:
  en: ["{count} resend request", "{count} resend requests"]
  fr: ["{count} demande de reprise", "{count} demandes de reprise"]

fix_recovery.shows_pending:
  en: The client shows order {order} as pending
  fr: Le logiciel affiche l’ordre {order} comme étant en attente
  en_failed: The client does not show what order {order} is waiting for
  fr_failed: Le logiciel n’affiche pas l’état d’attente de l’ordre {order}
