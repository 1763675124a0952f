# Copy to .github/workflows/proofs.yml. It expects the scripts in proofs/, and Ulpine as a
# submodule in ulpine/. Ulpine is built once for each of its versions, and each shard proves and
# checks only what has changed since its last run.
name: Proofs
on: [push, pull_request]
jobs:
  build:
    runs-on: ubuntu-24.04
    outputs:
      key: ${{ steps.version.outputs.key }}
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - id: version
        run: echo "key=ulpine-$ImageOS-$(git rev-parse HEAD:ulpine)" >>"$GITHUB_OUTPUT"
      - id: built
        uses: actions/cache@v4
        with:
          path: .ulpine/prefix
          key: ${{ steps.version.outputs.key }}
      - if: steps.built.outputs.cache-hit != 'true'
        run: ulpine/clients/batch/recipes/install.sh .ulpine/prefix
  proofs:
    needs: build
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - uses: actions/cache/restore@v4
        with:
          path: .ulpine/prefix
          key: ${{ needs.build.outputs.key }}
      - uses: actions/cache/restore@v4
        with:
          path: .ulpine/cache
          key: proofs-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: proofs-${{ matrix.shard }}-
      - run: ulpine/clients/batch/recipes/install.sh .ulpine/prefix
      - run: >-
          .ulpine/prefix/bin/ulpine batch proofs --shard "$SHARD/$SHARDS" --check
          --cache .ulpine/cache --annotations github --junit ulpine.xml --certificates certificates
        env:
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
      - uses: actions/cache/save@v4
        if: ${{ !cancelled() }}
        with:
          path: .ulpine/cache
          key: proofs-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: proofs-${{ matrix.shard }}
          path: |
            ulpine.xml
            certificates
