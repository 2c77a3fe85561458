markers.as_instructed:
  en: "The client gives {what} the markers and identifiers that it was told to"
  en_failed: "The client did not give {what} the markers and identifiers that it was told to"
  fr: "Le logiciel transmet {what} avec les désignations et les identifiants demandés"
  fr_failed: "Le logiciel n’a pas transmis {what} avec les désignations et les identifiants demandés"
markers.never_short:
  en: "The client does not mark {what} as short when the account is short-marking exempt"
  en_failed: "The client marked {what} as short although the account is short-marking exempt"
  fr: "Le logiciel transmet {what} sans la mention à découvert, dont le compte est dispensé"
  fr_failed: "Le logiciel a transmis {what} avec la mention à découvert, dont le compte est pourtant dispensé"
