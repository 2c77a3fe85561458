"""The STAMP gateways, and the TSX feed."""
