WC-ENTRY:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: A new order can be marked While Connected.
  fr: Un nouvel ordre peut porter la mention While Connected.
WC-MODIFY:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: A modification can carry the While Connected duration.
  fr: Une modification peut porter la durée While Connected.
WC-STATUS:
  source: mx-a4
  section: "3.1"
  basis: notice
  en: A removed While Connected order is reported as eliminated on disconnection.
  fr: Un ordre While Connected retiré est signalé comme éliminé à la déconnexion.
WC-CLOSE:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: A While Connected order ends with the regular session.
  fr: Un ordre While Connected prend fin avec la séance normale.
WC-DROP:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: A While Connected order is removed when the SAIL or FIX connection that entered it drops. Other orders stay.
  fr: Un ordre While Connected est retiré quand la connexion SAIL ou FIX qui l’a saisi tombe. Les autres ordres restent.
WC-LOGOFF:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: A While Connected order is removed when the connection that entered it logs off.
  fr: Un ordre While Connected est retiré quand la connexion qui l’a saisi ferme sa session.
WC-ENGINE:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: A While Connected order is removed when its gateway loses the trading engine.
  fr: Un ordre While Connected est retiré quand son frontal perd le moteur de négociation.
WC-NOTICE:
  source: mx-a4
  section: "Aperçu: While Connected"
  basis: notice
  en: A client that reconnects on the same day is told of each order that was removed.
  fr: Un client qui se reconnecte le même jour est avisé de chaque ordre retiré.
WC-PROFILE:
  source: mx-a4
  section: "4"
  basis: notice
  en: Over FIX and STAMP, While Connected works only once the exchange has enabled it for the profile.
  fr: Sous FIX et STAMP, While Connected ne fonctionne qu’une fois activé par la bourse pour le profil.
