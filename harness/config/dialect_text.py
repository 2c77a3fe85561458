"""A dialect as it is in effect, written as the configuration that would give it."""

from collections.abc import Sequence
from typing import Any

import yaml

from mxcert.inputs.datafile import WHOLE
from mxcert.mock_exchange.setup import Setup

_HEADER = f"""\
# Edit this to match the exchange's guide, and give it to any command with --config, or paste it into mxcert.yaml.
# Each dialect is complete: under `{WHOLE}: yes`, what you delete is gone, and fields go in the order written.
# Reports print `title` and `caveat`, so change those too. docs/own-dialect.md shows how, and the files in
# protocols/dialects/ give the source of each line.
"""


class _Dumper(yaml.SafeDumper):
    """Every scalar is read back as text, so only one that means "no value" needs quoting."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is yaml.ScalarNode and value not in ("", "~", "null", "Null", "NULL", "<<"):
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_dict(self, data: Any) -> yaml.MappingNode:
        """A message's fields go one to a line, for editing."""
        node = super().represent_dict(data)
        if "" in data.values():
            node.flow_style = False
        return node


_Dumper.add_representer(dict, _Dumper.represent_dict)


def dialect_text(setup: Setup, kinds: Sequence[str]) -> str:
    dialects = {
        kind: {WHOLE: "yes"}
        | {key: each for key, each in setup.dialect(kind).data.items() if key != "extends"}
        for kind in kinds
    }
    document = {"edition": setup.edition.name, "dialects": dialects}
    return _HEADER + yaml.dump(
        document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120
    )
