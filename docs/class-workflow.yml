# Grades a class on several machines. Copy this file to .github/workflows/ in a private copy of
# typedrill that also holds your class, set the paths below, and start it from the Actions tab.
name: Grade the class

on:
  workflow_dispatch:

permissions:
  contents: read

env:
  SUBMISSIONS: docs/example-class/submissions # a folder or a zip
  ASSIGNMENT: docs/example-class/assignment.yml
  ROSTER: docs/example-class/roster.csv # or ''
  OVERRIDES: docs/example-class/overrides.csv # or ''
  SUITE: . # or the folder of your private suite

jobs:
  grade:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4] # from 1 to as many as you like, up to 256
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Grade this shard
        env:
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
        run: >-
          npm start -- class "$SUBMISSIONS" --assignment "$ASSIGNMENT" ${ROSTER:+--roster "$ROSTER"}
          --suite "$SUITE" --shard "$SHARD" --out "$RUNNER_TEMP/shard"
      # A shard in which an answer could not be graded fails, but its other marks are kept.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: shard-${{ matrix.shard }}
          path: ${{ runner.temp }}/shard
          overwrite: true
          retention-days: 7

  merge:
    needs: grade
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: ${{ runner.temp }}/shards
      - name: Merge the shards
        run: npm start -- merge "$RUNNER_TEMP/shards" ${OVERRIDES:+--overrides "$OVERRIDES"} --out "$RUNNER_TEMP/marks"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: marks
          path: ${{ runner.temp }}/marks
          include-hidden-files: true
          overwrite: true
