name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian packages a Chromium that loads unpacked extensions. Ubuntu's is a snap, which cannot.
    container:
      image: rust:1.95-bookworm
      options: --shm-size=2g
    timeout-minutes: 90
    env:
      SIDENOTE_CACHE: /tmp/sidenote-cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup component add clippy rustfmt
      - uses: actions/cache@v4
        with:
          path: ${{ env.SIDENOTE_CACHE }}
          key: sidenote-${{ hashFiles('Cargo.lock', 'scripts/lib/tools.sh') }}
          restore-keys: sidenote-
      - run: .ci/run
