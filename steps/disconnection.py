"""Cancel on disconnect at TSX."""

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Label, check, step
from mxcert.harness.trial.world import World
from mxcert.protocols.vocabulary import Reason
from mxcert.steps.outcomes import client_shows


@step("the session has cancel on disconnect")
def switch_on(world: World) -> None:
    """For this scenario alone. It needs tsx-fix and the current edition."""
    gateway = world.market.gateway
    if not gateway.offers_cancel_on_disconnect:
        raise HarnessError("cancel on disconnect needs tsx-fix and the current edition")
    gateway.cancels_on_disconnect = True


@check("the client knows that order {label} was cancelled on disconnect", assumes="tsx.disconnect_report")
def knows_of_cancellation(world: World, label: Label) -> None:
    if world.orders[label].accepted.reason is not Reason.DISCONNECTION:
        raise HarnessError(f"the exchange did not cancel order {label} on disconnect")
    client_shows(world, label, "cancelled")


@check("the client knows what its logoff did to its orders", assumes="tsx.logoff_cancels")
def knows_of_logoff(world: World) -> None:
    """Whether or not the exchange counts a logoff as a disconnection."""
    world.books.reconcile(None)
