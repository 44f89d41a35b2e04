PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: all figures install lint test test-cluster test-package test-pelicun lock

all: $(INSTALLED)
	$(BIN)/snakemake

figures: $(INSTALLED)
	$(BIN)/snakemake figures

install: $(INSTALLED)

# Bytecode is compiled afterwards on every core, which is quicker than leaving it to pip.
$(INSTALLED): envs/requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --no-compile --no-deps --requirement envs/requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	-$(BIN)/python -m compileall -qq -j 0 -x /tests/ .venv/lib workflow/lib
	touch $@

lint: $(INSTALLED)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	$(BIN)/snakefmt --check Snakefile workflow/rules
	$(BIN)/snakemake --lint

test: lint
	$(BIN)/pytest

# For a throwaway machine: it installs Slurm, and starts it as root. See docs/clusters.md.
test-cluster: $(INSTALLED)
	$(BIN)/pytest -m cluster

# Installs the package twice, into new environments.
test-package: $(INSTALLED)
	$(BIN)/pytest -m package

# Loads our demands in the real pelicun, which it installs into a new environment.
test-pelicun: $(INSTALLED)
	$(BIN)/pytest -m pelicun

# Needs uv.
lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --no-header --no-annotate \
		--output-file envs/requirements.txt
