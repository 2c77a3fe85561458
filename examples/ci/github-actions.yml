# Copy to .github/workflows/. It expects an mxcert.yaml that names your adapter, and mxcert's wheel in vendor/.
name: Conformance
on: [push, pull_request]
permissions:
  contents: read

jobs:
  # Every shard needs the same trade date, even if midnight falls between them. A weekend gives Monday.
  day:
    runs-on: ubuntu-latest
    outputs:
      date: ${{ steps.day.outputs.date }}
    steps:
      - id: day
        env: {TZ: America/Toronto}
        run: echo "date=$(date -d "$([ "$(date +%u)" -gt 5 ] && echo monday || echo today)" +%F)" >> "$GITHUB_OUTPUT"

  shard:
    needs: day
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install vendor/mxcert-*.whl
      # Build your client here.
      # With --config, a missing file is an error, and not a demonstration.
      # A shard that finds failures (1) or ends incomplete (3) still has evidence. The merge gives the verdict.
      - run: mxcert run --config mxcert.yaml --edition current --trade-date ${{ needs.day.outputs.date }} --shard ${{ matrix.shard }}/4 --seed ${{ github.run_number }} --out shard || [ $? -ne 2 ]
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shard
          overwrite: true

  gate:
    needs: shard
    if: ${{ !cancelled() }}  # a skipped job would count as a pass; the merge refuses a missing shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install vendor/mxcert-*.whl
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - run: mxcert merge shards/* --out evidence
      - if: ${{ !cancelled() }}
        run: cat evidence/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: evidence
          path: evidence
          overwrite: true
      # A release needs more than "nothing failed": your own client, no waiver, and nothing left out or unproven.
      # Name what you certify. Add --strict here and to `mxcert run` to fail on assumptions too.
      - if: startsWith(github.ref, 'refs/tags/')
        run: mxcert verify evidence --edition current --require-ready --require mx-fix,while-connected
