"""What one process keeps from scenario to scenario."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from mxcert.evidence.premises import Premises
from mxcert.harness.config.site import Site
from mxcert.harness.driver.adapter import Driver
from mxcert.harness.trial.numbers import Numbers
from mxcert.harness.trial.pace import Pace
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup


@dataclass(frozen=True)
class Bench:
    premises: Premises
    site: Site
    loop: Loop
    driver: Driver
    catalogue: Sequence[str] = ()  # the id of every scenario, chosen or not

    @cached_property
    def numbers(self) -> Numbers:
        return Numbers(self.catalogue, self.premises.seed)

    pace: Pace = field(default_factory=Pace)

    @cached_property
    def setup(self) -> Setup:
        return self.site.setup(self.premises.overlays)
