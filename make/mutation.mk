.PHONY: continuous mutation mutation-quick quirks planted mutants mutation-essential guided audit-catches

mutation: .venv/.installed
	$(BIN)/python benchmarks/mutation.py

mutation-quick: .venv/.installed
	$(BIN)/python benchmarks/mutation.py --quick

quirks: .venv/.installed
	$(BIN)/python benchmarks/quirks.py $(ARGS)

continuous: .venv/.installed
	$(BIN)/python benchmarks/continuous.py
	$(BIN)/python benchmarks/continuous.py --defects '*' --every 5

planted: .venv/.installed
	$(BIN)/python benchmarks/planted.py

mutants: .venv/.installed
	@$(PIP) -e '.[mutants]'
	$(BIN)/python benchmarks/mutants.py $(ARGS)

mutation-essential: .venv/.installed
	$(BIN)/python benchmarks/essential.py $(ARGS)

guided: .venv/.dev
	GUIDED_KINDS=all $(BIN)/pytest -q -s tests/cli/test_guided_script.py

audit-catches: .venv/.installed
	$(BIN)/python benchmarks/audit_catches.py
