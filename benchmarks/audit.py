"""`mxcert audit` on a FIX log, beside simplefix merely parsing the same log a message at a time.

Each measurement is a process of its own, so that its peak memory is its own. Times are CPU times, and
leave out start-up.
"""

import contextlib
import gc
import io
import json
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import count, islice
from pathlib import Path

SIZES = (20_000, 200_000)
REPEATS = 3
RESTING = 500
TIME = "20150112-15:00:00.000"


def business(rng: random.Random) -> Iterator[tuple[bool, str, str]]:
    """Orders that are acknowledged and, while others rest behind them, later filled or cancelled."""
    resting = []
    for number in count(1):
        terms = (
            f"167=FUT|55=BAX|200=201503|54={rng.randint(1, 2)}|38={(size := rng.randint(1, 500))}|40=2|"
            f"44=98.{rng.randrange(500, 995, 5)}|59=0|47=C|77=O|60={TIME}|"
        )
        yield True, "D", f"11=C{number}|{terms}"
        yield (
            False,
            "8",
            f"37=X{number}|11=C{number}|17=A{number}|20=0|150=0|39=0|{terms}151={size}|14=0|6=0|",
        )
        resting.append((number, size, terms))
        if len(resting) < RESTING:
            continue
        old, size, terms = resting.pop(rng.randrange(RESTING))
        report = f"37=X{old}|11=C{old}|17=B{old}|20=0|"
        if old % 2:
            yield False, "8", f"{report}150=2|39=2|{terms}151=0|14={size}|6=98.5|32={size}|31=98.{old % 997}|"
        else:
            yield True, "F", f"11=K{old}|41=C{old}|{terms[: terms.index('40=')]}60={TIME}|"
            yield False, "8", f"{report}150=4|39=4|{terms}151=0|14=0|6=0|"


def write_log(path: Path, messages: int) -> None:
    numbers = {True: count(1), False: count(1)}
    with path.open("wb") as file:
        for client, kind, fields in islice(business(random.Random(1)), messages):
            parties = "49=FIRM|56=MX" if client else "49=MX|56=FIRM"
            body = f"35={kind}|{parties}|34={next(numbers[client])}|52={TIME}|{fields}".replace("|", "\x01")
            start = f"8=FIX.4.2\x019={len(body)}\x01{body}".encode()
            file.write(b"%b : %b10=%03d\x01\n" % (TIME.encode(), start, sum(start) % 256))


def with_mxcert() -> Callable[[str], int]:
    from mxcert.cli.audit import command

    gc.set_threshold(50_000, 50)  # as the `mxcert` command does

    def audit(path: str) -> int:
        with contextlib.redirect_stdout(io.StringIO()) as output, contextlib.suppress(SystemExit):
            command([path, "--json"])
        summary = json.loads(output.getvalue())  # one line, so there was no finding
        return sum(session["from_client"] + session["from_exchange"] for session in summary["sessions"])

    return audit


def with_simplefix() -> Callable[[str], int]:
    import simplefix

    def parse(path: str) -> int:
        parser, parsed = simplefix.FixParser(), 0
        with open(path, "rb") as file:
            for line in file:
                parser.append_buffer(line[len(TIME) + 3 : -1])
                parsed += parser.get_message() is not None
        return parsed

    return parse


READERS = {"mxcert audit": with_mxcert, "simplefix": with_simplefix}


def measure(reader: str, path: str, warm_up: str) -> None:
    read = READERS[reader]()
    read(warm_up)
    start = time.process_time()
    messages = read(path)
    seconds = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> (20 if sys.platform == "darwin" else 10)
    print(json.dumps([seconds / messages * 1e6, peak, messages]))


def main() -> None:
    print(f"{'messages':>9}  {'reader':14}{'µs each':>9}{'peak MB':>9}")
    with tempfile.TemporaryDirectory() as folder:
        path, warm_up = Path(folder, "messages.log"), Path(folder, "short.log")
        write_log(warm_up, 10)
        for size in SIZES:
            write_log(path, size)
            runs: dict[str, list[list[float]]] = {reader: [] for reader in READERS}
            for reader in list(READERS) * REPEATS:
                output = subprocess.check_output([sys.executable, __file__, reader, path, warm_up])
                runs[reader].append(json.loads(output))
            for reader, results in runs.items():
                each, peak, messages = min(results)
                if messages != size:
                    sys.exit(f"{reader} read {messages} messages of {size}")
                print(f"{size:9,}  {reader:14}{each:9.1f}{peak:9}")
            ratio = min(runs["simplefix"])[0] / min(runs["mxcert audit"])[0]
            print(f"{'':11}audit is {ratio:.1f} times as fast")


if __name__ == "__main__":
    measure(*sys.argv[1:]) if sys.argv[1:] else main()
