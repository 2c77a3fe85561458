"""TSX and TSX Venture: the equities book, dark orders, market on close and self-trade prevention."""
