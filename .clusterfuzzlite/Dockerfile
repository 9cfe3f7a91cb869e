FROM gcr.io/oss-fuzz-base/base-builder-rust
# The image pins a nightly that is older than the workspace's `rust-version`. Raise the two together.
ENV RUSTUP_TOOLCHAIN=nightly-2026-04-03
# A coverage build copies the sources of the standard library.
RUN rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component rust-src
COPY . $SRC/throwcheck
WORKDIR $SRC/throwcheck
COPY .clusterfuzzlite/build.sh $SRC/
