"""Named oddities that are legal. The reference client must stay `ready` with any of them."""
