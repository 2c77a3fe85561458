"""Faults after TSX has cancelled a session's orders on disconnect, or has spared them."""

from functools import partial

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Message
from mxcert.clients.variants import defect

_defect = partial(defect, kinds=["tsx-fix"], topics=["cancel-on-disconnect"], edition="current")


def _unasked_cancellation(report: Message) -> bool:
    return report[39] == "4" and 41 not in report


@_defect("cod-presumed", "Takes every day order for cancelled when its line closes.", words="cancelled")
class Presumed(Blotter):
    def line_lost(self, session: str) -> None:
        for order in self.orders:
            if order.live and order.terms["duration"] == "day":
                self.close(order, "disconnection")


@_defect("cod-spares-nothing", "Takes one cancellation to mean that every order has gone.", words="cancelled")
class SparesNothing(TsxFixSession):
    def on_report(self, order: Order, report: Message) -> None:
        super().on_report(order, report)
        for each in self.blotter.orders if _unasked_cancellation(report) else ():
            if each.live:
                self.blotter.close(each, "disconnection")


@_defect("cod-report-ignored", "Ignores a cancellation that it did not ask for.", words="cancelled")
class ReportIgnored(TsxFixSession):
    def on_report(self, order: Order, report: Message) -> None:
        if not _unasked_cancellation(report):
            super().on_report(order, report)


@_defect("cod-orders-put-back", "Sends again, unasked, each order that was cancelled.", words="new order")
class OrdersPutBack(TsxFixSession):
    def on_report(self, order: Order, report: Message) -> None:
        super().on_report(order, report)
        if _unasked_cancellation(report):
            self.enter(order)
