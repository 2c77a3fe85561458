.PHONY: generated families

# Tracked files that are made from the code. tests/test_generated.py fails when one is stale.
generated: families docs
	rm -rf harness/contract/json
	$(BIN)/mxcert schemas --out harness/contract/json
	mv harness/contract/json/results.schema.json docs/
	$(BIN)/mxcert steps --config /dev/null > docs/steps.md
	$(BIN)/mxcert dictionaries --config /dev/null --out examples/quickfix
	$(BIN)/mxcert dictionaries --config /dev/null --edition current --out examples/quickfix/current
	$(BIN)/python tests/support/released.py

families: .venv/.installed
	$(BIN)/python -m mxcert.harness.families.rows
