.PHONY: lowest

# Between them, these use every dependency.
LOWEST_TESTS := \
	tests/evidence tests/harness/test_config.py tests/logs/test_readers.py tests/duties/test_records.py \
	tests/duties/test_record_layouts.py tests/harness/test_own_features.py tests/cli/test_init.py tests/cli/test_windows.py \
	tests/cli/test_pytest.py::test_each_status_reaches_pytest_and_its_reporters \
	$(addprefix tests/cli/test_run.py::test_, \
		jobs_change_neither_results_nor_values \
		a_failure_is_explained_and_its_command_repeats_it \
		own_scenarios_run_beside_ours_and_the_users_pytest_files_are_ignored \
		explore_finds_a_planted_fault_and_run_repeats_it \
		explore_finds_nothing_in_the_reference_client)

# Each dependency is at its lower bound. What they need in turn is at its newest, as a user would get it.
lowest: .venv-lowest/.installed
	.venv-lowest/bin/pytest -q -n 2 --dist worksteal -m "not tools" $(LOWEST_TESTS) $(ARGS)

.venv-lowest/.installed: pyproject.toml
	$(PYTHON) -m venv --clear .venv-lowest
	$(PYTHON) tests/support/lowest.py > .venv-lowest/pins.txt
	.venv-lowest/bin/python -m pip install --quiet --disable-pip-version-check -c .venv-lowest/pins.txt \
		-e . jsonschema markdown-it-py
	@touch $@
