trades.bust_does_not_reopen:
  en: A busted or reduced trade does not put its quantity back in the book. The order shrinks instead.
  fr: Une opération annulée ou réduite ne remet pas sa quantité au registre. L’ordre est plutôt réduit.
  origin: No public source describes MX's or TSX's practice.
