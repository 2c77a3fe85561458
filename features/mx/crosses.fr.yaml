MX-CR-001: Une application de <quantity> <instrument> attend <delay> secondes
MX-CR-002: Une application de 100 SXF n’exige aucun délai
MX-CR-003: Le délai court dès que la bourse prend l’ordre, et non dès son envoi
MX-CR-004: Quand un autre participant en prend <taken> sur 10 pendant le délai, l’application porte sur <crossed>
MX-CR-005: Des ordres de 60 et de 40 SXF ne se cumulent pas en une application sans délai
MX-CR-006: Une application peut se faire à <price> quand le marché est de 829,80 à 830,20
MX-CR-007: Une application ne peut se faire à <price> quand le marché est de 829,80 à 830,20
MX-CR-008: Une application ne cache jamais sa quantité
MX-CR-009: Un produit absent du tableau ne fait pas l’objet d’une application
MX-CR-010: Une option commanditée ne fait pas l’objet d’une application
MX-CR-011.originating: Une application exige le consentement du client à l’origine de l’ordre initial
MX-CR-011.opposite: Une application exige le consentement du client à l’origine de l’ordre de sens contraire
MX-CR-012: Aucune application entre deux comptes d’un même propriétaire véritable
MX-CR-013: Détenteur de l’ordre initial d’une opération pré-arrangée, le logiciel ne saisit que ce côté
MX-CR-014: Détenteur de l’ordre de sens contraire d’une opération pré-arrangée, le logiciel attend la fin du délai
MX-CR-015: Une application est retransmise en entier, avec ses deux côtés
MX-CR-030: <instrument> ne fait pas l’objet d’une application, contrairement à d’autres produits de son genre
MX-CR-031: L’ordre de sens contraire d’une application ne cache jamais sa quantité
MX-CR-032: <instrument> ne peut faire l’objet d’une opération pré-arrangée, quel que soit le premier côté saisi
MX-CR-033.first: Une opération pré-arrangée exige le consentement du client quand son ordre est saisi en premier
MX-CR-033.second: Une opération pré-arrangée exige le consentement du client quand son ordre est saisi en second
MX-CR-034: Une opération pré-arrangée ne cache jamais sa quantité
MX-CR-035: Une opération pré-arrangée sur une échéance éloignée attend le délai plus long de cette échéance
