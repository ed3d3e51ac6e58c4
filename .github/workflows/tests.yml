name: tests

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 5 * * 1" # weekly, to notice a dependency that has moved

permissions:
  contents: read

jobs:
  checks:
    name: python3 run.py test, ruff, mypy and imports
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
      - run: bash .ci/run

  versions:
    name: ${{ matrix.packages }} packages on Python ${{ matrix.python }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        packages: [oldest, newest]
        python: ["3.11", "3.13"]
        exclude:
          - { packages: newest, python: "3.11" } # the job above
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: bash .ci/versions ${{ matrix.packages }}
