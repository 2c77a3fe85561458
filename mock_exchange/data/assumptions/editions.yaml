duties.carried_over:
  edition: current
  en: Apart from its tables, what circular 011-2005 asked of crosses, blocks and order records is still asked.
  fr: Mis à part ses tableaux, ce que la circulaire 011-2005 exigeait des applications, des opérations en bloc et des dossiers des ordres est toujours exigé.
  origin: The articles have been renumbered since 2005, and their present text was not found.
