.PHONY: wheel-check

# The wheel must be whole: it is installed away from the checkout, and runs a scenario of each session kind.
wheel-check: .venv/.installed
	rm -rf build/lib build/wheel
	$(BIN)/python -m pip wheel --quiet --disable-pip-version-check --no-deps -w build/wheel .
	set -e; away=$$(mktemp -d); trap 'rm -rf "$$away"' EXIT; \
	$(PYTHON) -m venv "$$away/env"; \
	"$$away/env/bin/pip" install --quiet --disable-pip-version-check -c constraints.txt build/wheel/*.whl; \
	cd "$$away"; \
	env/bin/mxcert init starter --sessions mx-fix; \
	env/bin/mxcert init gateway --sessions mx-fix --bridge; \
	env/bin/mxcert bridge gateway/bridge.yaml </dev/null; \
	env/bin/mxcert dictionaries --out dictionaries; \
	env/bin/mxcert docs --out book; \
	env/bin/mxcert run --out run --tags "REC-001 or DC-001 or TSX-FEED-001"; \
	env/bin/mxcert verify run; \
	env/bin/pytest -q --pyargs mxcert.features -m REC-001
