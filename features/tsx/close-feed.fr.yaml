TSX-CLOSE-020: "Le logiciel lit les dix champs d’un déséquilibre : <what_fr>"
TSX-CLOSE-021: Chaque message de déséquilibre remplace le précédent, du premier à celui de 15 h 59 min 50 s
TSX-CLOSE-022: Les autres champs changent bien que le déséquilibre lui-même ne change pas
TSX-CLOSE-023: Un cours indicatif éloigné disparaît lorsque les ordres indexés n’atteignent plus l’autre côté
TSX-CLOSE-024: "Une prolongation a un déséquilibre de quatre champs, au cours de la dernière vente : <what_fr>"
TSX-CLOSE-025: Un message de déséquilibre reçu deux fois ne compte qu’une fois
TSX-CLOSE-026: Un message de déséquilibre perdu est récupéré
TSX-CLOSE-027: Un message de déséquilibre récupéré en retard n’en remplace pas un plus récent
TSX-CLOSE-028: Le logiciel suit les états du marché pendant la clôture, avec un gel qui commence en retard
TSX-CLOSE-029: Le marché est en prolongation tant qu’un titre l’est
