PYTHON ?= python3
BIN = .venv/bin
SCRIPTS = $(shell find assets -name "*.js" -o -name "*.css")

# Intel Macs have no wheels for some tested versions, so there pip chooses.
SYSTEM := $(shell $(PYTHON) -c 'import platform; print(platform.system(), platform.machine())')
ifneq ($(SYSTEM),Darwin x86_64)
CONSTRAINTS = --constraint constraints.txt
endif
INSTALL = $(BIN)/pip install $(CONSTRAINTS) --editable

.PHONY: run test quick lint

run: .venv/has-run
	$(BIN)/streamlit run app.py $(FLAGS)

test: .venv/has-test
	$(BIN)/python -m tests.driver || echo "Without Chromium the browser tests are skipped."
	$(BIN)/pytest --numprocesses 2 --dist worksteal $(FLAGS)

quick: .venv/has-test
	$(BIN)/pytest --numprocesses 2 --dist worksteal --ignore tests/browser -m "not slow" $(FLAGS)

lint: .venv/has-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	npx --yes @biomejs/biome@2.6.11 ci --error-on-warnings --config-path .ci/biome.json $(SCRIPTS)

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and \
		"vbw needs Python 3.11 or later; name one, as in make run PYTHON=python3.11.")'
	$(PYTHON) -m venv .venv

.venv/has-run: requirements.txt constraints.txt pyproject.toml | $(BIN)/pip
	$(INSTALL) .
	touch $@

.venv/has-%: requirements.txt constraints.txt pyproject.toml | $(BIN)/pip
	$(INSTALL) ".[$*]"
	touch $@ .venv/has-run
