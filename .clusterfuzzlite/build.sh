#!/bin/bash
# Runs in the image of the Dockerfile, at the root of the checkout. Fuzz targets go to $OUT.
set -euo pipefail

# Not `--target-dir`: in a coverage build, the image's wrapper of cargo drops the options.
export CARGO_TARGET_DIR=$WORK/target
cargo fuzz build -O
for source in fuzz/fuzz_targets/*.rs; do
    target=$(basename "$source" .rs)
    cp "$CARGO_TARGET_DIR/x86_64-unknown-linux-gnu/release/$target" "$OUT/"
    # A Rhai closure that captures its own holder is never freed, which is no finding.
    printf '[libfuzzer]\ndetect_leaks = 0\n[asan]\ndetect_leaks = 0\n' >"$OUT/$target.options"
    if [[ $target == parse_* && -d corpus/${target#parse_} ]]; then
        zip -qr "$OUT/${target}_seed_corpus.zip" "corpus/${target#parse_}" -x '*.snap'
    fi
done
