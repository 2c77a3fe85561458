"""A client that still goes by the tables of 2005, when the user has supplied today's."""

from mxcert.clients.reference import circular
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.blocks import BlockDesk
from mxcert.clients.reference.desks.crosses import CrossDesk, Job
from mxcert.clients.variants import defect

KINDS = ("mx-fix", "mx-sail")


@defect(
    "cross-by-2005-table", "Keeps the delays of 2005.", KINDS, ["crosses"], "at least 7 s", edition="current"
)
class OldDelays(CrossDesk):
    def table_delay(self, job: Job, tables: Json) -> int | None:
        listed = self.client.instruments
        return circular.futures_delay(listed[job.symbol], self.size(job), listed)


@defect(
    "block-by-2005-table", "Keeps the minimums of 2005.", KINDS, ["blocks"], "1,199 CGB", edition="current"
)
class OldMinimums(BlockDesk):
    def table(self) -> dict[str, int]:
        return circular.BLOCK_MINIMUMS
