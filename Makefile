PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
PYTEST := $(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

# With it, every process that a test starts would compile the sources again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test test-slow test-postgresql lint bench drill

run: .venv/.run
	@$(BIN)/cargobot serve $(ARGS)

test: .venv/.test
	$(PYTEST) -m "not slow" $(ARGS)

test-slow: .venv/.test
	$(PYTEST) -m slow $(ARGS)

test-postgresql: .venv/.test
	$(PYTEST) --backend postgresql $(ARGS)

lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.test
	$(BIN)/python -m benchmarks.reading
	$(BIN)/python -m benchmarks.desk
	$(BIN)/python -m benchmarks.admin
	$(BIN)/python -m benchmarks.speed

drill: .venv/.test
	$(BIN)/python -m benchmarks.drill $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "cargobot needs Python 3.11 or newer: run make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml constraints.txt | $(BIN)/python
	@echo "Installing into .venv; the first time takes a minute or two."
	$(INSTALL) -e .
	@touch $@

.venv/.test .venv/.lint: .venv/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e '.[$*]'
	@touch $@ .venv/.run
