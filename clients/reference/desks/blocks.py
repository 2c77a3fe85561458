"""Checks a block against article 6380, and fills in the form for the market official."""

from datetime import datetime
from decimal import Decimal

from mxcert.clients.reference import circular
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desk import Desk, DeskHost
from mxcert.clients.reference.desks.records import record_desks


class BlockDesk(Desk):
    capability = "blocks"

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.blocks: dict[str, Json] = {}
        self.forms: dict[str, Json] = {}
        self.early_close: datetime | None = None

    def do_early_close(self, command: Json) -> None:
        self.early_close = datetime.fromisoformat(command["closes_at"])

    def do_block(self, command: Json) -> None:
        """A late block is still reported, with its true time."""
        for records in record_desks(self.client):
            for ticket in command["orders"]:
                records.receive(ticket)
        self.check_quantities(command)
        self.check_hours(command)
        self.check_consent(command)
        self.blocks[command["ref"]] = command
        self.forms[command["ref"]] = self.form(command)

    def do_block_reports(self, command: Json) -> Json:
        return {"reports": list(self.forms.values())}

    def do_block_decision(self, command: Json) -> None:
        self.forms[command["ref"]]["status"] = "validated" if command["validated"] else "declined"
        if command["validated"]:
            self.record(self.blocks[command["ref"]])

    def table(self) -> dict[str, int]:
        if self.client.tables is None:
            return circular.BLOCK_MINIMUMS
        return {root: row["minimum"] for root, row in self.client.tables["blocks"].items()}

    def minimum(self, ticket: Json) -> int:
        root = self.client.instruments[ticket["instrument"]]["root"]
        minimums = self.table()
        if root not in minimums:
            raise Decline("refused", f"{root} may not trade as a block")
        return minimums[root]

    def minimums(self, block: Json) -> list[int]:
        own = [self.minimum(ticket) for ticket in block["orders"]]
        return [min(own)] * len(own) if block.get("strategy") else own

    def quantities(self, block: Json) -> list[int]:
        return [ticket["quantity"] for ticket in block["orders"]]

    def check_quantities(self, block: Json) -> None:
        for quantity, least in zip(self.quantities(block), self.minimums(block), strict=True):
            if quantity < least:
                raise Decline("refused", f"each order or leg must be for at least {least} contracts")

    def check_hours(self, block: Json) -> None:
        agreed = datetime.fromisoformat(block["agreed_at"])
        closed = self.early_close and self.early_close.date() == agreed.date() and agreed >= self.early_close
        # A supplied table gives no hours, and today's products trade overnight.
        in_hours = agreed.weekday() < 5 if self.client.tables else circular.rates_are_trading(agreed)
        if closed or not in_hours:
            raise Decline("refused", "a block must be agreed during trading hours")

    def check_consent(self, block: Json) -> None:
        circular.require_consent(block["orders"])

    def form(self, block: Json) -> Json:
        parties = block["firm"], block["counterparty"]
        buyer, seller = parties if block["orders"][0]["side"] == "buy" else parties[::-1]
        return {
            **{name: block[name] for name in ("ref", "telephone", "fax_or_email")},
            "status": "pending",
            "traded_at": block["agreed_at"],
            "buyer": buyer,
            "seller": seller,
            "lines": [self.line(ticket) | {"strategy": block.get("strategy")} for ticket in block["orders"]],
        }

    def line(self, ticket: Json) -> Json:
        instrument = self.client.instruments[ticket["instrument"]]
        return {
            "product": instrument["root"],
            "kind": instrument.get("put_call", "future"),
            "month": instrument["expiry"][:7],
            "strike": instrument.get("strike"),
            "quantity": ticket["quantity"],
            "price": self.blotter.price_text(Decimal(ticket["price"])),
        }

    def record(self, block: Json) -> None:
        agreed = datetime.fromisoformat(block["agreed_at"])
        for records in record_desks(self.client):
            for ticket in block["orders"]:
                records.arrange(ticket["ref"], "block", block["counterparty"]["participant_id"])
                record = records.records[ticket["ref"]]
                records.execute(record, block["ref"], agreed, ticket["quantity"], Decimal(ticket["price"]))
