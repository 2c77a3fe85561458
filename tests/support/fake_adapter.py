"""Adapters that each have one fault, named by the first argument. They test the tester."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

fault, *rest = sys.argv[1:]
HELLO = {"name": "Fake <b>", "version": "0", "sessions": ["mx-fix"]}
EMPTY = {"orders": [], "fills": [], "positions": [], "sessions": [{"name": "mx-fix", "logged_on": True}]}


def answer(command, **more):
    print(json.dumps({"id": command["id"], "ok": True, **more}), flush=True)


def behind_the_reference_client():
    """Correct, but for what happens at the `begin` of one scenario."""
    real = subprocess.Popen(
        [sys.executable, "-m", "mxcert.cli", "reference-client", "--sessions", "mx-fix"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )
    for line in sys.stdin:
        command = json.loads(line)
        if command["cmd"] == "begin" and command["scenario"] == rest[0]:
            if fault == "crashes-once":
                print("out of cheese", file=sys.stderr, flush=True)
                os._exit(7)
            Path(rest[1]).write_text(f"{os.getpid()} {real.pid}")
            time.sleep(600)
        real.stdin.write(line)
        real.stdin.flush()
        print(real.stdout.readline(), end="", flush=True)


if fault in ("crashes-once", "hangs-once"):
    behind_the_reference_client()
    sys.exit()

for line in sys.stdin:
    command = json.loads(line)
    if fault == "exits":
        sys.exit("no licence")
    elif fault == "hangs":
        time.sleep(600)
    elif fault == "logs-on-stdout":
        print("INFO \x1b[31mstarting", flush=True)
    elif fault == "endless-line":
        while True:
            sys.stdout.write("x" * 65536)
    elif fault == "wrong-id":
        answer({"id": 99}, **HELLO)
    elif command["cmd"] == "hello":
        if fault == "floods-stderr":
            sys.stderr.write("noise\n" * 1_000_000)
        answer(command, **(HELLO | {"sessions": ["fix"]} if fault == "unknown-kind" else HELLO))
    elif fault == "prints-password":
        print("x" * int(rest[1]) + rest[0], flush=True)
    elif fault == "logs-password":
        sys.exit(rest[0] + "x" * int(rest[1]))
    elif fault == "answers-password":
        answer(command, **EMPTY | {"orders": "x" * int(rest[1]) + rest[0]})
    elif fault == "unsupported":
        answer(command, ok=False, error="unsupported")
    elif fault == "float-price":
        answer(
            command, **EMPTY | {"fills": [{"instrument": "X", "side": "buy", "quantity": 1, "price": 1.5}]}
        )
    else:
        answer(command, **EMPTY)
