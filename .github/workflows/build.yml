name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  # Every linter and every test. It runs on Debian, where Chromium is an ordinary package. Packages built there run on
  # any newer system too.
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:bookworm
      options: --init
    timeout-minutes: 40
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends ca-certificates git maven rpm xz-utils
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
      - run: ./check
      - run: mvn --batch-mode -Pinstallers -Dmaven.test.skip package
      - name: Install the deb, start it and remove it
        run: |
          apt-get install --yes --no-install-recommends ./packaging/target/installers/*.deb
          fxconsole info | grep "Start-up cache: *in use"
          apt-get remove --yes fxconsole
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: packaging/target/installers/*
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: linux-test-reports
          path: "*/target/surefire-reports"

  # The window's tests press keys through X11, so these systems run the tests that need no display. Building the
  # installers then plays a session through the real window, for the start-up cache, and fails if that fails.
  windows-and-macos:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            launcher: packaging/target/fxconsole/fxconsole.exe
          - os: macos-latest
            launcher: packaging/target/fxconsole/bin/fxconsole
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - uses: actions/setup-python@v5
        id: python
        with:
          python-version: "3.11"
      - run: python -m pip install --constraint config/requirements.txt ipykernel
      - run: mvn --batch-mode -Pinstallers,portable-tests package
        env:
          FXCONSOLE_TEST_PYTHON: ${{ steps.python.outputs.python-path }}
      - run: ${{ matrix.launcher }} info
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: packaging/target/installers/*
