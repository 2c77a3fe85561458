.PHONY: mutation mutation-quick quirks

mutation: .venv/.installed
	$(BIN)/python benchmarks/mutation.py

mutation-quick: .venv/.installed
	$(BIN)/python benchmarks/mutation.py --quick

quirks: .venv/.installed
	$(BIN)/python benchmarks/mutation.py --quirks
