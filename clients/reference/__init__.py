"""The reference client: a correct client and its adapter, reaching the exchange over TCP like any vendor's."""
