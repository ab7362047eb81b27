name: Grade

on: [push, workflow_dispatch]

permissions:
  contents: read

concurrency:
  group: grade-${{ github.ref }}
  cancel-in-progress: true

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      # Exit code 1 is a wrong answer, which must not keep the report from being published.
      - name: Write the report
        run: npm start --silent -- --format junit --out report.xml || test $? -eq 1
      - uses: actions/upload-artifact@v6
        with:
          name: report
          path: report.xml
      - name: Grade
        if: ${{ !cancelled() }}
        run: npm start --silent -- --format github
