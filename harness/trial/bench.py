"""What one process keeps from scenario to scenario."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from mxcert.evidence.premises import Premises
from mxcert.harness.config.site import Site
from mxcert.harness.driver.adapter import Driver
from mxcert.harness.trial.numbers import Numbers
from mxcert.harness.trial.pace import Pace
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup


@dataclass(frozen=True)
class Bench:
    premises: Premises
    site: Site
    loop: Loop
    driver: Driver
    catalogue: Sequence[str] = ()  # the id of every scenario, chosen or not
    pace: Pace = field(default_factory=Pace)
    usual: "Bench | None" = None  # the run's own, if this one takes another reading

    @cached_property
    def numbers(self) -> Numbers:
        return self.usual.numbers if self.usual else Numbers(self.catalogue, self.premises.seed)

    @cached_property
    def setup(self) -> Setup:
        used = self.premises.edition
        return self.site.setup(self.premises.overlays, Edition(used.name, used.trade_date))

    def under(self, assumptions: Mapping[str, str]) -> "Bench":
        """The same client, before an exchange that gives these assumptions other values."""
        key = frozenset(assumptions.items())
        if key not in self._others:
            overlays = self.premises.overlays
            overlays = overlays.model_copy(update={"assumptions": {**overlays.assumptions, **assumptions}})
            premises = self.premises.model_copy(update={"overlays": overlays})
            self._others[key] = replace(self, premises=premises, usual=self)
        return self._others[key]

    @cached_property
    def _others(self) -> "dict[frozenset[tuple[str, str]], Bench]":
        return {}
