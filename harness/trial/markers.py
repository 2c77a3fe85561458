"""Regulatory markers and client identifiers: which client is given them, and whether they reach the exchange."""

from collections.abc import Callable, Iterable

from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.trial.client import Client
from mxcert.harness.trial.describe import chosen_terms
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.market import Market
from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import AccountType
from mxcert.wording.text import Text

EXEMPT, IDENTIFIERS = "short-marking-exempt", "client-identifiers"
NAMES = ("customer_account", "customer_lei", "dealer_lei", "algorithm_id")
# The terms that each capability brings.
TERMS = {EXEMPT: ("short_marking_exempt",), IDENTIFIERS: (*NAMES, "origination", "routing_arrangement")}
MARKERS = frozenset(name for names in TERMS.values() for name in names)
USUAL_ACCOUNT = "CUST0001"
_CUSTOMERS = (AccountType.CLIENT, AccountType.INSIDER_CLIENT, AccountType.SHAREHOLDER_CLIENT)


def capabilities_for(terms: Terms) -> list[str]:
    return [each for each, names in TERMS.items() if any(getattr(terms, name) for name in names)]


class Markers:
    def __init__(
        self, market: Market, judge: Judge, client: Client, given: Callable[[], Iterable[Terms]]
    ) -> None:
        self._market = market
        self._judge = judge
        self._client = client
        self._given = given  # the scenario's orders

    def offers(self, capability: str) -> bool:
        """Whether the session can carry its terms, and the client has declared it."""
        return self._market.gateway.carries_markers and self._client.can(capability)

    def as_given(self, terms: Terms) -> Terms:
        """A customer's order names its customer, since a client may rightly refuse one that does not."""
        for capability in capabilities_for(terms):
            if not self._market.gateway.carries_markers:
                raise HarnessError("markers and client identifiers need tsx-fix and the current edition")
            if not self._client.can(capability):  # its adapter would ignore the key
                raise NotApplicable(Text("cause.capability", name=capability))
        named = terms.customer_account or terms.customer_lei or terms.dealer_lei
        if self.offers(IDENTIFIERS) and terms.account_type in _CUSTOMERS and not named:
            return terms._replace(customer_account=USUAL_ACCOUNT)
        return terms

    def judge(self, what: Text, intended: Terms, sent: Terms, change: bool) -> None:
        """A client that is never told of a marker may set it as it likes."""
        if intended.short_marking_exempt or sent.short_marking_exempt:
            expected, actual = (chosen_terms(each, ["short"]) for each in (sent._replace(short=False), sent))
            description = Text("markers.never_short", what=what)
            # The exchange refuses an order that has both, so the scenario could not go on.
            self._judge.require(not sent.short, description, expected, actual, "wire", "MARKER-NEVER-SHORT")
        for capability, rule in ((EXEMPT, "MARKER-EXEMPT"), (IDENTIFIERS, "MARKER-IDENTIFIED")):
            if not self.offers(capability):
                continue
            names = [
                name
                for name in TERMS[capability]
                if getattr(intended, name) or (getattr(sent, name) and not self._its_own(name, sent))
            ]
            wrong = [name for name in names if getattr(intended, name) != getattr(sent, name)]
            if names:
                expected, actual = (chosen_terms(each, wrong or names) for each in (intended, sent))
                description = Text("markers.as_instructed", what=what)
                self._judge.check(
                    not wrong, description, expected, actual, "wire", "MARKER-KEPT" if change else rule
                )

    def _its_own(self, name: str, sent: Terms) -> bool:
        """A client may add an identifier from its own files, but not one that it was given for another order."""
        return name in NAMES and all(getattr(each, name) != getattr(sent, name) for each in self._given())
