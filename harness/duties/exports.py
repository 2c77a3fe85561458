"""The order records that a client exports when it is asked."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from mxcert.harness.config.site import Site
from mxcert.harness.contract.records import Export
from mxcert.harness.duties.record_file import parse_records, read_records
from mxcert.harness.duties.records import Row
from mxcert.inputs.textfile import InputError


def read_export(export: Export, site: Site) -> list[Row]:
    if export.path is None:
        return parse_records(export.text or "", "the export", site.records)
    path = site.client_directory / export.path
    if not os.path.isfile(path):
        raise InputError(f"{path}: there is no such file")
    return read_records(path, site.records)


class EarlierRows:
    """Those that were there before the scenario began. One that has changed since is no longer among them."""

    def __init__(self) -> None:
        self._rows: Counter[Row] = Counter()

    def note(self, rows: Iterable[Row]) -> None:
        self._rows.update(replace(row, line=0) for row in rows)

    def others(self, rows: Iterable[Row]) -> Iterator[Row]:
        left = self._rows.copy()
        for row in rows:
            left[key := replace(row, line=0)] -= 1
            if left[key] < 0:
                yield row
