"""STAMP: the order entry protocol of TSX, also offered by MX, and the syntax of the TSX feed."""
