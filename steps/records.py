"""Orders that the firm receives, and its records of them. Tag the scenario @needs:records."""

from mxcert.harness.contract.base import Declined
from mxcert.harness.contract.records import Export, ExportRecords, ReceiveOrder
from mxcert.harness.duties.exports import EarlierRows, read_export
from mxcert.harness.duties.journal import Filed
from mxcert.harness.duties.record_checks import compare_records
from mxcert.harness.duties.rulings import record_rulings
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.phrases import Label, check, step
from mxcert.harness.trial.world import World
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.duties.parties import judge_owners
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.mock_exchange.requests import Enter
from mxcert.steps.fix_recovery import optional_fields
from mxcert.steps.tickets import TicketText, journal
from mxcert.wording.text import Text


def _enter(world: World, filed: Filed, may_refuse: bool = False) -> None:
    named = world.orders.name(Named(filed.label, filed.terms, world.market.session, filed.ticket.ref))
    journal(world).stopwatch.settle()
    world.market.gateway.foresee(named.terms)
    named.entry = world.client.instruct(named.command, Enter, may_refuse=may_refuse)
    if named.entry:
        # It may add an anti-wash instruction of its own, to keep to article 6306.
        sent = world.client.sent(named.entry, Text("order.named", order=filed.label)).terms
        named.terms = named.terms._replace(self_trade=sent.self_trade, self_trade_key=sent.self_trade_key)
    world.orders.judge_entry(named)
    journal(world).stopwatch.settle()


@step("the client receives order {label}[: {given}]")
def receives(world: World, label: Label, given: TicketText | None = None) -> None:
    """Beside an order's usual terms: "with consent", "with a special instruction", "owned by NAME"."""
    ticket = journal(world).file(label, given or {}).ticket
    world.client.ask(ReceiveOrder(session=world.market.session, order=ticket))


@step("the client sends order {label} to the exchange")
def sends(world: World, label: Label) -> None:
    _enter(world, journal(world)[label])


@step("the client receives order {label}, and tries to send it: {given}")
def receives_and_tries(world: World, label: Label, given: TicketText) -> None:
    filed = journal(world).file(label, given)
    if not isinstance(
        world.client.attempt(ReceiveOrder(session=world.market.session, order=filed.ticket)), Declined
    ):
        _enter(world, filed, may_refuse=True)


@step("the client is given order {label} to send, with no word of who received it")
def no_ticket(world: World, label: Label) -> None:
    """It may refuse: article 6377 bars an order that has not been identified."""
    _enter(world, journal(world).file(label, {"received_by": ""}), may_refuse=True)


@step("order {label} trades in full, if it was sent")
def trades_if_sent(world: World, label: Label) -> None:
    named = world.orders[label]
    if named.entry:
        world.orders.trade_with(named, named.accepted.remaining)


@step("the exchange names the other side in each fill")
def names_other_side(world: World) -> None:
    """Over FIX, among the other optional fields. A record may then not leave that participant blank."""
    optional_fields(world)
    journal(world).contra_named = True


@check("no trade has the same beneficial owner on both sides")
def owners_change(world: World) -> None:
    kept = journal(world)
    sides = ([kept.filed_for(fill.order) for fill in trade.fills] for trade in world.market.venue.trades)
    pairs = [
        (buy.ticket.beneficial_owner, sell.ticket.beneficial_owner) for buy, sell in sides if buy and sell
    ]
    record_rulings(world.judge, judge_owners(pairs))


@check("the client's order records match what happened")
def records_match(world: World) -> None:
    """Every order that it has received, whether executed, left unexecuted or refused."""
    kept = journal(world)
    earlier, rulings = world.kept(EarlierRows), list[Ruling]()

    def compare(export: Export) -> Comparison:
        try:
            rulings[:] = compare_records(kept, [*earlier.others(read_export(export, world.market.site))])
        except InputError as error:
            expected, actual = Text("record.formats"), Text("record.unreadable", cause=str(error))
            rulings[:] = [Ruling("RECORD-EXPORT", False, Text("record.readable"), expected, actual)]
        if world.client.attended and world.market.shared:  # nobody was asked what the export held before
            rulings[:] = [each for each in rulings if each.description != Text("record.nothing_else")]
        return Comparison(all(each.holds for each in rulings))

    kept.stopwatch.settle()
    world.client.poll(ExportRecords(), compare)
    record_rulings(world.judge, rulings, "reported")
