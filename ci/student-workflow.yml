# Copy this to .github/workflows/hfcheck.yml in your own repository, and commit hfcheck's archive at its top.
name: hfcheck
on: [push, pull_request]
jobs:
  hfcheck:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17}
      - run: sudo apt-get update && sudo apt-get install -y ocaml-nox ocaml-dune # for OCaml only
      - run: tar -xzf hfcheck-*.tar.gz -C "$RUNNER_TEMP" --strip-components=1
      - run: $RUNNER_TEMP/bin/hfcheck run . --runner local --html report.html
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: hfcheck, path: "report.html\nhfcheck-out"}
