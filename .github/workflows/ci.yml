name: CI

# On main, the release workflow calls this one.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, whose Chromium is an ordinary package.
    container: node:${{ matrix.node }}-bookworm
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      # A test clones the checkout, which in a container belongs to another user.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
