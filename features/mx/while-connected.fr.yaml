MX-WC-001: Un ordre While Connected se négocie comme un ordre d’un jour
MX-WC-002: La fin de la séance normale retire les ordres While Connected
MX-WC-003: Une coupure retire les ordres While Connected et laisse les ordres d’un jour
MX-WC-004: La fermeture de session retire les ordres While Connected et laisse les ordres d’un jour
MX-WC-005: La perte du moteur de négociation retire les ordres While Connected, même si la ligne tient
MX-WC-006: Une modification active et désactive While Connected
MX-WC-007: Un changement de prix laisse l’ordre While Connected
MX-WC-008: Un ordre While Connected partiellement exécuté garde ses exécutions une fois retiré
MX-WC-009: La fin d’une connexion laisse les ordres d’une autre
MX-WC-010: Une annulation qui croise le retrait n’est pas relancée sans fin
MX-WC-011: While Connected est refusé si le profil ne l’active pas
MX-WC-012: Annuler un ordre retiré à l’insu du logiciel le ferme
MX-WC-030: Un ordre While Connected sur indice survit à la séance initiale et à 16 h, et prend fin à 16 h 15
