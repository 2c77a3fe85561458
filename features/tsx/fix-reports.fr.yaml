TSX-FIX-001: Une exécution comportant tous les champs facultatifs est comptabilisée
TSX-FIX-002: Un ordre passe par tous les états d’attente
TSX-FIX-003: Une annulation refusée pour ordre inconnu ne ranime pas l’ordre
