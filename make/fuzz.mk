.PHONY: fuzz

FUZZ_ROUNDS ?= 10000
FUZZ_SEED ?= 1

fuzz: .venv/.dev
	FUZZ_ROUNDS=$(FUZZ_ROUNDS) FUZZ_SEED=$(FUZZ_SEED) $(BIN)/pytest -q -n auto tests/logs/test_fuzz.py tests/duties/test_record_layouts.py tests/mock_exchange/test_gateway_fuzz.py
