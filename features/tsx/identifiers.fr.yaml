TSX-ID-001: "Un identifiant figure en entier sur un achat, une vente et leurs modifications : <case_fr>"
TSX-ID-002: Chaque ordre porte l’identifiant de son propre client, et l’ordre de la firme ne porte celui d’aucun client
TSX-ID-003: Deux LEI chiffrés qui diffèrent par la casse d’une lettre restent distincts, sous un même compte
TSX-ID-004: La provenance et l’algorithme d’un ordre ne passent pas aux ordres suivants
TSX-ID-005: "Un ordre garde son LEI chiffré à côté d’une autre condition : <case_fr>"
TSX-ID-006: "Un ordre qui s’exécute aussitôt porte son LEI chiffré : <case_fr>"
TSX-ID-007: Les ordres gardent leurs identifiants après un redémarrage
TSX-ID-008: Un ordre perdu en route est retransmis avec son identifiant, ou abandonné
