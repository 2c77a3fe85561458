#!/usr/bin/env bash
# `make interop-router`: the router must pass, and its faulty build must fail. Arguments go to the first run.
set -euo pipefail
cd "$(dirname "$0")"
root=$(cd ../.. && pwd)
work=$root/build/router
BUSTS="essential and ORD-BUST"

start() {
    "$root/.venv-quickfix/bin/python" -u "$1" router.cfg >"$work/$1.log" 2>&1 &
    router=$!
}
stop() {
    kill "$router" 2>/dev/null || cat "$work"/*.log
    wait "$router" || true
}
run() {
    "$root/.venv/bin/mxcert" run --strict "$@"
}

rm -rf store "$work"
mkdir -p "$work"
trap stop EXIT

start router.py
run --out "$work/fix44" "$@"

echo "The same router, still running, through its FIX 4.2 session"
sed 's/^fix: 4.4/fix: 4.2/' bridge.yaml >"$work/bridge42.yaml"
run --out "$work/fix42" --client "mxcert bridge '$work/bridge42.yaml'" --tags "$BUSTS" | tail -3
stop

echo "A build that drops busts, started on the same store"
start drops_busts.py
status=0
run --out "$work/drops-busts" --tags "$BUSTS" >"$work/drops-busts.txt" || status=$?
if ((status != 1)) || ! grep "keeps a fill that was busted" "$work/drops-busts.txt"; then
    cat "$work/drops-busts.txt"
    echo "mxcert should have failed the router for a bust, and exited with $status" >&2
    exit 1
fi
echo "mxcert failed it, as it should"
