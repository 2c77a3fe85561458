.PHONY: mutation mutation-quick quirks planted mutants

mutation: .venv/.installed
	$(BIN)/python benchmarks/mutation.py

mutation-quick: .venv/.installed
	$(BIN)/python benchmarks/mutation.py --quick

quirks: .venv/.installed
	$(BIN)/python benchmarks/quirks.py

planted: .venv/.installed
	$(BIN)/python benchmarks/planted.py

mutants: .venv/.installed
	@$(PIP) -e '.[mutants]'
	$(BIN)/python benchmarks/mutants.py $(ARGS)
