"""Our end of changing_client.py: one adapter for each of our processes, which ends with it."""

import shlex
import sys
from functools import cache
from multiprocessing.util import Finalize
from pathlib import Path
from shutil import rmtree
from tempfile import mkdtemp

from mxcert.evidence.premises import Timeouts
from mxcert.harness.config.file import Config
from mxcert.harness.contract import VERSION
from mxcert.harness.contract.sessions import Hello, Identity
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.errors import AdapterFault
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.trial.bench import Bench
from mxcert.mock_exchange.loop import Loop


@cache
def _adapter() -> tuple[AdapterDriver, Loop, Path]:
    folder, loop = mkdtemp(prefix="mxcert-"), Loop()
    Finalize(None, rmtree, (folder,), exitpriority=0)  # a pool's workers skip `atexit`
    choice, script = Path(folder, "variant"), Path(__file__).with_name("changing_client.py")
    return (
        AdapterDriver(shlex.join([sys.executable, str(script), str(choice)]), None, Timeouts(), loop),
        loop,
        choice,
    )


def bench_with(variant: str, config: Config, seed: int) -> Bench:
    """`variant` is "defect NAME", "quirk NAME" or nothing. The bench serves until this is called again."""
    adapter, loop, choice = _adapter()
    choice.write_text(variant, "utf-8")
    adapter.start()
    try:
        adapter.call(Hello(protocol=VERSION))
        identity = adapter.call(Hello(protocol=VERSION))
    except AdapterFault:  # the variant before has left it stuck
        identity = adapter.start()
    assert isinstance(identity, Identity) and identity.version.endswith(variant.partition(" ")[2])
    return Bench(premises_of(config, client_info(identity, ""), seed, False), config.site(), loop, adapter)
