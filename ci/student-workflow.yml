# Copy this to .github/workflows/hfcheck.yml in your own repository, and commit hfcheck's archive at its top.
name: hfcheck
on: [push, pull_request]
permissions:
  contents: read
jobs:
  hfcheck:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17}
      - run: sudo apt-get update && sudo apt-get install -y ocaml-nox ocaml-dune # for OCaml only
      - run: tar -xzf hfcheck-*.tar.gz -C "$RUNNER_TEMP" --strip-components=1
      - name: Check the program
        # The report quotes what your program prints. Between the two marks, GitHub takes none of it for a command.
        run: |
          mark=$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')
          echo "::stop-commands::$mark"
          status=0
          "$RUNNER_TEMP/bin/hfcheck" run . --runner local --html report.html --markdown "$RUNNER_TEMP/summary.md" 2>&1 || status=$?
          echo "::$mark::"
          cat "$RUNNER_TEMP/summary.md" >>"$GITHUB_STEP_SUMMARY"
          exit "$status"
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: hfcheck
          include-hidden-files: true
          path: |
            report.html
            hfcheck-out
