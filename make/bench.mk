.PHONY: bench soak steady

# Linux only: the QuickFIX acceptor runs in a network namespace that has nothing but loopback.
bench: .venv/.installed .venv-quickfix/.installed
	$(BIN)/python benchmarks/suite.py
	unshare --net --map-root-user sh -c 'ip link set lo up && $(BIN)/python benchmarks/serve.py .venv-quickfix/bin/python'
	$(BIN)/python benchmarks/audit.py

soak: .venv/.installed
	$(BIN)/python benchmarks/soak.py

steady: .venv/.installed
	$(BIN)/python benchmarks/suite.py --steady
