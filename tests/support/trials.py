"""Runs scenarios against the reference client in this process, which is far cheaper than `mxcert run`."""

from contextlib import contextmanager
from functools import cache

from mxcert.evidence.record import Step
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import launch
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.edition import NOTICES
from mxcert.mock_exchange.loop import Loop
from mxcert.steps.loader import load_steps


@cache
def _blanks(edition=NOTICES):
    load_steps()
    return {case.id: case.blank for case in bundled_cases(edition)}


@contextmanager
def reference(flags="", strict=False, **keys):
    """Gives a function that runs a scenario by its id, with other steps if any are given."""
    # Every wait that must succeed is behind a barrier, so only a wrong answer meets the short time-out.
    config = Config.model_validate({"advertise": "127.0.0.1", "timeouts": {"settle": 0.05}} | keys)
    loop = Loop()
    command = launch(config, f"mxcert reference-client {flags}").command
    adapter = AdapterDriver(command, None, config.timeouts, loop)
    bench = Bench(
        premises_of(config, client_info(adapter.start(), ""), 1, strict), config.site(), loop, adapter
    )

    def run(name, *lines):
        steps = [Step(keyword="*", text=line) for line in lines] or _blanks(config.rules)[name].steps
        return Trial(bench, _blanks(config.rules)[name].model_copy(update={"steps": steps})).run()

    try:
        yield run
    finally:
        adapter.stop()
        loop.close()
