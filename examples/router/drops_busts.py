"""A faulty build of the router, which `make interop` must fail: its customers never hear of a busted trade."""

import sys

from engine import Fields
from router import Order, Router


class DropsBusts(Router):
    def tell(self, order: Order, more: Fields) -> None:
        if more.get(20) != "1":
            super().tell(order, more)


if __name__ == "__main__":
    DropsBusts(sys.argv[1]).engine.run()
