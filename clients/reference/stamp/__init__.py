"""The client's STAMP order entry, and its reader of the TSX feed."""
