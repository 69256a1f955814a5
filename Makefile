PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo quick test lint bench pictures clean

demo: $(VENV)/installed
	$(BIN)/exgen demo

quick: $(VENV)/installed-dev
	$(BIN)/pytest -n auto -q -m "not slow"

test: lint
	sh scripts/install-tools.sh pango poppler pgrep chromium firefox noto locales
	$(BIN)/python -m compileall -q exgen  # many tests start exgen, which is slow without bytecode
	$(BIN)/pytest -n auto

lint: $(VENV)/installed-dev node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npx --no-install eslint .

bench: $(VENV)/installed
	sh scripts/install-tools.sh pango pdflatex
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/app.py

pictures: $(VENV)/installed-dev
	sh scripts/install-tools.sh chromium
	$(BIN)/python scripts/manual_pictures.py
	$(BIN)/python scripts/bank_page.py

$(VENV)/installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

node_modules/installed: package.json
	sh scripts/install-tools.sh node
	npm install --no-package-lock --no-audit --no-fund
	touch $@

clean:
	rm -rf $(VENV) node_modules exgen-demo dist
