# Copy to .github/workflows/throwcheck.yml in an engine's repository, and edit the two lines of `env`.
name: throwcheck
on:
  pull_request:
  workflow_dispatch:
permissions:
  contents: read
env:
  # The throwcheck repository that you install from. Write it out: a pull request from a fork gets no `vars`.
  THROWCHECK_GIT: https://example.com/throwcheck.git
  # This checkout, as a fork of Rhai. For an adapter, write: -- python3 my_adapter.py
  TARGET: --target rhai@./

jobs:
  install:
    runs-on: ubuntu-latest
    steps:
      - run: cargo install --locked --root . --git "$THROWCHECK_GIT" throwcheck
      - uses: actions/upload-artifact@v7
        with: { name: throwcheck, path: bin/throwcheck }

  shard:
    needs: install
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    env:
      INDEX: ${{ matrix.index }}
      SHARD: ${{ matrix.index }}/${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: throwcheck }
      # Artifacts lose their file modes. Status 1 means differences, which the merge reports.
      - run: |
          chmod +x throwcheck
          read -ra target <<< "$TARGET"
          ./throwcheck run --json --shard "$SHARD" "${target[@]}" > "run-$INDEX.jsonl" || [ $? = 1 ]
          ./throwcheck fuzz --json --shard "$SHARD" --seed "$GITHUB_RUN_ID" --count 1000000 \
            "${target[@]}" > "fuzz-$INDEX.jsonl" || [ $? = 1 ]
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.index }}
          path: "*-${{ matrix.index }}.jsonl"

  merge:
    needs: shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v8
        with: { merge-multiple: true }
      - run: |
          chmod +x throwcheck
          status=0
          for job in run fuzz; do
            ./throwcheck merge "$job"-*.jsonl --html "$job.html" --markdown "$job.md" || status=$?
            cat "$job.md" >> "$GITHUB_STEP_SUMMARY"
          done
          exit "$status"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with: { name: reports, path: "*.html" }
