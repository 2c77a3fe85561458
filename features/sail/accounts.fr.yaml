SAIL-ACC-001: Chaque type de compte d’initié et d’actionnaire est transmis comme tel
