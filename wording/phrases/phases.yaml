# MX's trading phases. Their names are in vocabulary.yaml.

phases.lets_through:
  en: The client can {action} at {at}, with {instrument} in the {phase} phase
  fr: Le logiciel peut {action} à {at}, {instrument} étant en phase « {phase} »
  en_failed: The client refuses to {action} at {at}, though {instrument} is in the {phase} phase, which allows it
  fr_failed: Le logiciel refuse de laisser {action} à {at}, alors que {instrument} est en phase « {phase} », qui le permet
phases.enter: {en: enter an order, fr: saisir un ordre}
phases.change: {en: change an order, fr: modifier un ordre}
phases.cancel: {en: cancel an order, fr: annuler un ordre}
phases.sent: {en: a request sent to the exchange, fr: une demande envoyée à la bourse}
phases.refused_itself: {en: refused by the client itself, fr: un refus du logiciel lui-même}

phases.shown:
  en: The client shows the phase of {instrument} at {at}
  fr: Le logiciel affiche la phase de {instrument} à {at}
  en_failed: The client is wrong about the phase of {instrument} at {at}
  fr_failed: Le logiciel se trompe sur la phase de {instrument} à {at}
phases.all_shown:
  en: The client shows the phase of each group at {at}
  fr: Le logiciel affiche la phase de chaque groupe à {at}
  en_failed: The client shows the wrong phase for a group at {at}
  fr_failed: Le logiciel affiche la mauvaise phase pour un groupe à {at}
phases.as_announced: {en: the phases that the exchange announced, fr: les phases annoncées par la bourse}
