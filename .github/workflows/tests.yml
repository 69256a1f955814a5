name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.13"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: make test

  macos:
    runs-on: macos-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: make test

  windows:
    runs-on: windows-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - name: Run the demo after pip install alone
        run: |
          python -m pip install .
          exgen demo --lang ja --out "$env:RUNNER_TEMP\demo"
      - name: Install the tools that the tests need
        run: |
          C:\msys64\usr\bin\pacman -Sy --noconfirm mingw-w64-ucrt-x86_64-pango mingw-w64-ucrt-x86_64-poppler mingw-w64-ucrt-x86_64-noto-fonts
          python -m pip install --editable ".[dev]"
          python -m playwright install chromium
          npm install --no-package-lock
      - name: Test
        env:
          WEASYPRINT_DLL_DIRECTORIES: C:\msys64\ucrt64\bin
          EXGEN_FIREFOX: C:\Program Files\Mozilla Firefox\firefox.exe
        run: |
          $env:PATH += ";C:\msys64\ucrt64\bin"
          python -m pytest -n auto
