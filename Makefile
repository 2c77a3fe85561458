PYTHON ?= python3
BIN := .venv/bin
FOLDERS := cli clients evidence features harness inputs logs mock_exchange protocols steps wording
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

.PHONY: certify test lint clean

certify: .venv/.installed
	@$(BIN)/mxcert run $(if $(CLIENT),--client "$$CLIENT") $(ARGS)

test: lint
	$(BIN)/pytest -q -n 3 --dist worksteal -m "not tools"

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy -p mxcert -m pytest_mxcert
	$(BIN)/mypy examples/quickfix
	$(BIN)/mypy examples/router
	$(BIN)/mypy benchmarks

clean:
	rm -rf .venv .venv-lowest .venv-quickfix examples/jspurefix/node_modules build *.egg-info .mypy_cache .ruff_cache .pytest_cache .hypothesis

.venv/.installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit("mxcert needs Python 3.11 or later: make PYTHON=python3.11 ..." if sys.version_info < (3, 11) else 0)'
	@echo "Setting up .venv (first run only)"
	@$(PYTHON) -m venv .venv
	@$(PIP) -e .
	@$(BIN)/python -m compileall -q $(FOLDERS)
	@touch $@

# mypy cannot follow an editable install, so it reads the folders through links.
.venv/.dev: .venv/.installed
	@$(PIP) -e '.[dev]'
	@mkdir -p .venv/typing/mxcert
	@for folder in $(FOLDERS); do ln -sfn ../../../$$folder .venv/typing/mxcert/$$folder; done
	@touch $@

include $(wildcard make/*.mk)
