WC-ENTRY:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: The client can mark a new order While Connected.
  fr: Le logiciel peut désigner un nouvel ordre comme While Connected.
WC-MODIFY:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: The client can turn While Connected on and off in a modification, and keeps it through a change of price.
  fr: Le logiciel peut activer et désactiver While Connected dans une modification, et le conserve lors d’un changement de prix.
WC-STATUS:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: The client closes a While Connected order that is removed, and shows it as eliminated on disconnection where its protocol gives the reason.
  fr: Le logiciel ferme un ordre While Connected retiré, et l’affiche comme supprimé à la déconnexion quand son protocole en donne la raison.
WC-CLOSE:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: The client shows a While Connected order as closed once its product's regular session has ended, and not before.
  fr: Le logiciel affiche un ordre While Connected comme fermé une fois terminée la séance régulière de son produit, et pas avant.
WC-DROP:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: After its SAIL or FIX connection drops, the client shows its While Connected orders as removed and its other orders as open.
  fr: Après la perte de sa connexion SAIL ou FIX, le logiciel affiche ses ordres While Connected comme retirés et ses autres ordres comme actifs.
WC-LOGOFF:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: After it logs off, the client shows the While Connected orders of that connection as removed, and its other orders as open.
  fr: Après la fermeture de sa session, le logiciel affiche les ordres While Connected de cette connexion comme retirés, et ses autres ordres comme actifs.
WC-ENGINE:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: The client closes a While Connected order that is removed because the gateway lost the trading engine, although its own line stayed up.
  fr: Le logiciel ferme un ordre While Connected retiré parce que le frontal a perdu le moteur de négociation, même si sa propre ligne est restée active.
WC-NOTICE:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: When it reconnects on the same day, the client acts on the notice of each order that was removed, and keeps its fills.
  fr: Quand il se reconnecte le même jour, le logiciel traite l’avis de chaque ordre retiré, et conserve ses exécutions.
WC-PROFILE:
  source: mx-a4
  section: "4"
  basis: notice
  en: Over FIX, While Connected works only once the exchange has enabled it for the profile, and the client shows a refused order as rejected. Over STAMP, that refusal is an assumption.
  fr: Sous FIX, While Connected ne fonctionne qu’une fois activé par la bourse pour le profil, et le logiciel affiche comme rejeté un ordre refusé. Sous STAMP, ce refus est une hypothèse.
