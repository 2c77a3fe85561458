FIX-SES-001: Le logiciel ouvre et ferme sa session dans les règles
FIX-SES-002: Le logiciel confirme une fermeture demandée par la bourse
FIX-SES-003: La numérotation n’est réinitialisée qu’une fois
FIX-SES-004: Un logiciel inactif envoie des signaux de présence
FIX-SES-005: Le logiciel répond à une demande de test
FIX-SES-006: Une petite somme de contrôle garde ses zéros de tête
FIX-SES-007: Le logiciel teste une ligne silencieuse, puis l’abandonne
FIX-SES-008: Un numéro de message réutilisé met fin à la session
FIX-SES-009: Le logiciel ne s’acharne pas après un refus d’ouverture
FIX-SES-010: Un ordre rejeté est affiché comme tel
FIX-SES-010.session: Un ordre qui reçoit un rejet de session est affiché comme rejeté
FIX-SES-010.business: Un ordre qui reçoit un rejet d’affaires est affiché comme rejeté
FIX-SES-011: Des demandes de test qui arrivent ensemble reçoivent chacune une réponse
FIX-SES-012: Le logiciel se déconnecte une fois sa fermeture de session confirmée
