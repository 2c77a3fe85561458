TERMS-001: "Chaque paire de conditions, à la saisie, puis à travers une modification et une annulation : <name_fr>"
TERMS-002: "Chaque condition face à chaque événement : <name_fr>"
TERMS-003: "Chaque condition face à chaque événement, sur Drop Copy : <name_fr>"
TERMS-004: "Chaque condition à travers un redémarrage : <name_fr>"
