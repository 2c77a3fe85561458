"""The exchange says the same thing in another legal way."""

from typing import Annotated

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.forms import Form

Written = Annotated[Form, one_of({form.value: form for form in Form})]


@step("the exchange writes each message with {style}")
def styled(world: World, style: Written) -> None:
    """Each of these is legal in some protocol, and the step is an error in any other."""
    gateway = world.market.gateway
    if gateway.dialect.protocol not in style.protocols:
        raise HarnessError(f"{world.kind} has no way to write {style}")
    gateway.take_form(style)
