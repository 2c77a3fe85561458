.PHONY: interop interop-quickfix interop-current interop-jspurefix interop-router

# An engine spends most of a scenario waiting to reconnect.
INTEROP_JOBS ?= 6

# The router is one process for all its scenarios, so it takes the longest.
ROUTER_ARGS ?= $(ARGS)

interop: interop-quickfix interop-current interop-jspurefix interop-router

interop-quickfix: .venv/.installed .venv-quickfix/.installed
	$(BIN)/mxcert run --config examples/quickfix/mxcert.yaml --strict --jobs $(INTEROP_JOBS) $(ARGS)

interop-current: .venv/.installed .venv-quickfix/.installed
	$(BIN)/mxcert run --config examples/quickfix/mxcert.yaml --edition current --strict --jobs $(INTEROP_JOBS) $(ARGS)

interop-jspurefix: .venv/.installed examples/jspurefix/node_modules/.installed
	$(BIN)/mxcert run --config examples/jspurefix/mxcert.yaml --strict --jobs $(INTEROP_JOBS) $(ARGS)

interop-router: .venv/.installed .venv-quickfix/.installed
	examples/router/certify.sh $(ROUTER_ARGS)

# mxcert goes in without its dependencies: the example needs only mxcert.clients.adapter.
.venv-quickfix/.installed: examples/quickfix/requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv-quickfix
	.venv-quickfix/bin/python -m pip install --quiet --disable-pip-version-check --no-deps -r $< -e .
	@touch $@

examples/jspurefix/node_modules/.installed: examples/jspurefix/package-lock.json
	@command -v npm >/dev/null || { echo "The jspurefix example needs Node 20 or later, with npm" >&2; exit 2; }
	cd examples/jspurefix && npm ci --no-audit --no-fund
	@touch $@
