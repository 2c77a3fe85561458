.PHONY: docs docs-check test-tools bench-report

ALLURE := build/allure/node_modules/.bin/allure

# The scenario book in both languages, and the page of assumptions.
docs: .venv/.installed
	@$(BIN)/mxcert docs --config /dev/null --out build/docs/en
	@$(BIN)/mxcert docs --config /dev/null --out build/docs/fr --lang fr
	@cp build/docs/en/assumptions.md docs/assumptions.md

docs-check: .venv/.installed
	@$(BIN)/mxcert docs --config /dev/null --out build/docs/en
	@cmp build/docs/en/assumptions.md docs/assumptions.md || { echo "Run: make docs"; exit 1; }

# Needs chromium, tshark, pdftotext, openssl and npm on the PATH.
test-tools: .venv/.dev $(ALLURE)
	PATH="$(abspath $(dir $(ALLURE))):$$PATH" $(BIN)/pytest -q -m tools

$(ALLURE):
	npm install --silent --no-audit --no-fund --prefix build/allure allure@3.18.0

bench-report: .venv/.dev
	$(BIN)/python benchmarks/report.py
