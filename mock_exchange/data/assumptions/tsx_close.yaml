tsx.freeze_start:
  edition: current
  en: The freeze begins at a random moment in the minute after 15:56. The mock begins it at 15:56, unless a scenario says otherwise.
  fr: Le gel commence à un moment aléatoire de la minute qui suit 15 h 56. La bourse simulée le commence à 15 h 56, sauf indication contraire d’un scénario.
  origin: TMX's guide gives 15:56. The random start is recalled, unverified.
  set_in: mock_exchange/data/current/tsx.close.yaml
tsx.late_close_requests:
  edition: current
  en: No on-close order can be changed once the freeze has begun. An extension takes only limit-on-close orders against its imbalance, or against the price movement if there is none, and no order in that symbol can be cancelled.
  fr: Aucun ordre au dernier cours ne peut être modifié une fois le gel commencé. Une prolongation n’accepte que des ordres au dernier cours à cours limité opposés à son déséquilibre, ou à défaut au mouvement de cours, et aucun ordre sur ce titre ne peut être annulé.
  origin: The rule of the freeze is recalled. The rest is inferred from what TMX's guide and Equities Notice 2021-019 allow.
tsx.pegged_loc_price:
  edition: current
  en: A pegged limit-on-close order is held to the last reference price published before the close. A reference between two ticks is rounded up for a buy and down for a sell.
  fr: Un ordre au dernier cours à cours limité indexé est plafonné au dernier cours de référence diffusé avant la clôture. Un cours de référence entre deux échelons est arrondi vers le haut à l’achat et vers le bas à la vente.
  origin: TMX's guide gives the peg. Which reference applies, and its rounding, are recalled, unverified.
tsx.pegged_loc_reported:
  edition: current
  en: Whether the owner of a pegged limit-on-close order is told of each new price, by a restatement of the order. One scenario turns this on for itself.
  fr: Indique si le titulaire d’un ordre au dernier cours à cours limité indexé est informé de chaque nouveau cours, par une mise à jour de l’ordre. Un scénario l’active pour lui-même.
  origin: No public source says.
  value: "no"
  choices: ["yes", "no"]
tsx.imbalance_fields:
  edition: current
  en: The market order imbalance, the near and far prices and the price variation have the tags that the dialect file gives. A price is left out when nothing could trade.
  fr: Le déséquilibre des ordres sans limite, les cours indicatifs proche et éloigné et la variation de cours portent les balises du fichier de dialecte. Un cours est omis lorsque rien ne pourrait se négocier.
  origin: TMX's guide names the fields. Their definitions come from a third party, and their tag numbers are ours.
  set_in: protocols/dialects/current/tsx-feed.close.yaml
tsx.market_states:
  edition: current
  en: The feed announces each period of the day in one message for the whole market, with the codes that the dialect file gives.
  fr: Le fil de données annonce chaque période de la journée par un seul message pour tout le marché, avec les codes du fichier de dialecte.
  origin: The periods come from a third party's transcription of TMX's binary feed. Most of their spellings on the tagged feed are ours.
  set_in: protocols/dialects/current/tsx-feed.close.yaml
tsx.closing_odd_lots:
  edition: current
  en: Only board lots set the closing price. If any trade, the market maker then fills the odd lots of on-close orders at that price.
  fr: Seuls les lots réguliers fixent le cours de clôture. S’il s’en négocie, le mainteneur de marché exécute ensuite à ce cours les lots irréguliers des ordres au dernier cours.
  origin: TMX's guide says only that an odd lot trades if a board lot has traded first.
tsx.last_sale_session:
  edition: current
  en: From 16:15, a last sale between two ticks is rounded up, and the same broker's orders trade first, then the earliest. The mock takes only board lots then, and no dark, self-trade or fill-or-kill instruction.
  fr: À partir de 16 h 15, une dernière vente entre deux échelons est arrondie vers le haut, et les ordres du même courtier passent d’abord, puis les plus anciens. La bourse simulée n’accepte alors que des lots réguliers, sans instruction de non-affichage, d’autonégociation ni d’exécution intégrale immédiate.
  origin: TMX's guide gives the session and its one price. The rest is ours.
