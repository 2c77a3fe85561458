"""The mock exchange: venues, their gateways and the server."""
