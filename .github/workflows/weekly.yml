# What a push does not run: the slow tests, and the quick ones on the compiler's next version.
name: Weekly

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  slow:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: sudo apt-get update && sudo apt-get install -y tmux
      - run: >-
          "$CONDA/bin/conda" create --yes --prefix "$RUNNER_TEMP/editors"
          --override-channels --channel conda-forge code-server nvim
      # The runner brings both browsers.
      - run: PATH="$PATH:$RUNNER_TEMP/editors/bin" CHROMIUM="$(command -v google-chrome)" npm run test:slow
      - run: FIREFOX="$(command -v firefox)" npm run test:firefox
        if: ${{ !cancelled() }}

  next-compiler:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      # It is saved, or else the launcher would put the pinned version back.
      - run: npm install --save-exact --ignore-scripts typescript@next
      - run: npm start -- --version
      - run: npm start -- grade --solutions
      - run: npm test
        if: ${{ !cancelled() }}
