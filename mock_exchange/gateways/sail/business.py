"""What order entry and Drop Copy share above the session: the reporter, and User Global Cancel."""

from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.sail.reports import Reporter
from mxcert.mock_exchange.gateways.sail.requests import RequestReader
from mxcert.mock_exchange.gateways.sail.session import SailSessionGateway
from mxcert.mock_exchange.requests import Refusal
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.vocabulary import Cause, Reason


class SailBusinessGateway(SailSessionGateway):
    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self.reporter = Reporter(self)
        self.reader = RequestReader(name, self.venue.instruments)

    def conveys(self, reason: Reason) -> bool:
        # An expired order is reported as eliminated by the system, so neither reason stands alone.
        return reason is not Reason.SYSTEM and self.reporter.removal_status(reason) == reason

    def refuse(self, message: Message, cause: Cause, text: str) -> None:
        """ER for a message that never becomes a request."""
        self.send(self.reporter.refusal(self.reader.token(message), cause, text))

    def global_cancel(self, message: Message) -> None:
        request = self.reader.global_cancel(self.origin, message)
        refusal = None
        if not self.has_risk_tools:
            refusal = self.needs_risk_tools("User Global Cancel")
        elif (request.cancel_type, len(request.account_types)) != (
            message["cancel_type"],
            len(set(message["account_types"])),
        ):
            refusal = Refusal(
                Cause.UNSUPPORTED, "The mock exchange does not have this cancel or account type"
            )
        self.submit(request, refusal)

    def needs_risk_tools(self, feature: str) -> Refusal:
        return Refusal(Cause.NOT_ENABLED, f"{feature} needs protocol version {self.dialect.file.version}")
