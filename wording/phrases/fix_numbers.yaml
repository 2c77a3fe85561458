# Checks on FIX numbers that jump, go back or start afresh.

fix_numbers.keeps_place:
  en: The client keeps its place in the exchange's numbering
  fr: Le logiciel garde sa place dans la numérotation de la bourse
  en_failed: The client lets the exchange's numbering go back
  fr_failed: Le logiciel laisse reculer la numérotation de la bourse
fix_numbers.nothing_before:
  en: "no resend request for anything before number {number:d}"
  fr: "aucune demande de reprise pour ce qui précède le numéro {number:d}"
fix_numbers.request_from:
  en: "a resend request from number {number:d}"
  fr: "une demande de reprise à partir du numéro {number:d}"

fix_numbers.asks:
  en: The client asks for a missing message
  fr: Le logiciel réclame un message manquant
  en_failed: The client does not ask for a missing message when a heartbeat shows the gap
  fr_failed: Le logiciel ne réclame pas un message manquant quand un signal de présence révèle le saut de séquence
fix_numbers.resend_request: {en: a resend request, fr: une demande de reprise}

fix_numbers.obeys_reset:
  en: The client resets its numbering when the exchange asks
  fr: Le logiciel réinitialise sa numérotation à la demande de la bourse
  en_failed: The client does not reset its numbering when the exchange asks
  fr_failed: Le logiciel ne réinitialise pas sa numérotation à la demande de la bourse

fix_numbers.ignores_duplicate:
  en: The client does not reject a sound duplicate
  fr: Le logiciel ne rejette pas un doublon valide
  en_failed: The client rejects a sound duplicate, which it should ignore
  fr_failed: Le logiciel rejette un doublon valide, qu’il devrait ignorer
fix_numbers.rejects:
  en: "session rejects: {count}"
  fr: "rejets de session : {count}"
