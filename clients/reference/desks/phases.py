"""Reports the trading phases that the sessions have been told of."""

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desk import Desk


class PhaseDesk(Desk):
    def do_phases(self, command: Json) -> Json:
        return {"groups": [{"group": group, "phase": phase} for group, phase in self.blotter.phases.items()]}
