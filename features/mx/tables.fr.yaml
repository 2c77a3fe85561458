MX-TB-001: Chaque application du tableau de l’utilisateur respecte son propre délai et son seuil minimal
MX-TB-002: L’ordre de sens contraire d’une opération pré-arrangée attend le délai du tableau de l’utilisateur
MX-TB-003: Un bloc égal à chaque seuil du tableau de l’utilisateur est déclaré dans le délai accordé
MX-TB-004: Un bloc inférieur d’un contrat au seuil du tableau de l’utilisateur est refusé
