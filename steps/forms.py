"""The exchange says the same thing in another legal way."""

from time import time
from typing import Annotated

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Symbol, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.forms import Form
from mxcert.steps.fix_traffic import fix
from mxcert.steps.sail_traffic import order_entry

Written = Annotated[Form, one_of({form.value: form for form in Form})]


@step("the exchange writes each message with {style}")
def styled(world: World, style: Written) -> None:
    """Each of these is legal in some protocol, and the step is an error in any other."""
    gateway = world.market.gateway
    if gateway.dialect.protocol not in style.protocols:
        raise HarnessError(f"{world.kind} has no way to write {style}")
    gateway.take_form(style)


@step("the exchange reports the usage of {count} risk limits")
def reports_usage(world: World, count: int) -> None:
    """Over SAIL, in one message, if the client asked for such notices."""
    gateway = order_entry(world)
    slots = {each.name: each for each in gateway.codec.types["MN"].layout.named["usages"].members}
    statuses, kinds = ["under_warning", "over_warning"], [*slots["limit_type"].values]
    usage = {
        "group": world.market.venue.instrument(world.market.symbol("SXFH15")).group,
        "usage": "0" * 10,
        "limit": "0000009000",
    }
    usages = [
        usage | {"trader": f"{n:04}", "usage_status": statuses[n % 2], "limit_type": kinds[n % len(kinds)]}
        for n in range(count)
    ]
    gateway.send(("MN", gateway.reporter.header() | {"usages": usages}))


@step("the exchange announces each state that the group of {symbol} can be in, and then that it is open")
def announces_states(world: World, symbol: Symbol) -> None:
    """Over SAIL. The market itself stays open."""
    gateway, group = order_entry(world), world.market.venue.instrument(symbol).group
    for state in (*gateway.codec.types["NG"].layout.named["group_state"].values, "open"):
        gateway.send(("NG", gateway.reporter.header() | {"group": group, "group_state": state}))


@step("the exchange's numbering has reached {number}")
def high_numbers(world: World, number: int) -> None:
    """Over FIX, by a sequence reset."""
    world.sync()
    session = fix(world).session
    session.send_fields("SequenceReset", [("NewSeqNo", number)], time())
    session.next_out = number
