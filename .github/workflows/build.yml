name: Test and bundle

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  bundle:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      PYTHONUTF8: "1"
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt

      - name: Run every check
        if: runner.os == 'Linux'
        run: bash .ci/run

      - name: Build the bundle
        if: runner.os != 'Linux'
        run: python packaging/bootstrap.py bundle
      - name: Use the bundle
        if: runner.os != 'Linux'
        run: .venv/${{ runner.os == 'Windows' && 'Scripts' || 'bin' }}/python packaging/check_bundle.py

      - uses: actions/upload-artifact@v5
        with:
          name: sir-desktop-${{ runner.os }}
          path: |
            dist/*.tar.gz
            dist/*.zip
          if-no-files-found: error

      - name: Run the tests
        if: runner.os != 'Linux'
        run: python packaging/bootstrap.py test
