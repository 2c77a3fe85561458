days.numbers_restart:
  en: On a new trading day, trade numbers, SAIL's exchange message ids and the feed's packet numbers may start again, and the SAIL session has a new id.
  fr: À chaque nouveau jour de bourse, les numéros d’opération, les identifiants de message SAIL et les numéros de paquet du fil peuvent repartir du début, et la session SAIL a un nouvel identifiant.
  origin: Usual practice. The SAIL guide says only that the client's own numbers start from 1 each day.
