MX-FIX-001: Une exécution comportant tous les champs facultatifs est comptabilisée
MX-FIX-002: Un ordre passe par tous les états
MX-FIX-003: Une annulation refusée pour ordre inconnu ne ranime pas l’ordre
MX-FIX-004: Un ordre portant les champs propres à MX est renvoyé intact
