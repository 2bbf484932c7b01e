name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    runs-on: ubuntu-latest
    # The tests are written against Debian 12's LibreOffice, browsers, decoders and Wine.
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      # scripts/test-ports takes the .NET SDK from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: rustup component add clippy rustfmt
      - run: bash .ci/run

  native:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A program needs the glibc that it was built with, so the container sets the oldest.
          - { system: x86_64-unknown-linux-gnu, runner: ubuntu-latest, container: "almalinux:8" }
          - { system: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm, container: "almalinux:8" }
          - { system: x86_64-pc-windows-msvc, runner: windows-latest }
          - { system: aarch64-pc-windows-msvc, runner: windows-11-arm }
          - { system: aarch64-apple-darwin, runner: macos-latest }
          - { system: x86_64-apple-darwin, runner: macos-latest }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    env:
      CARGO_BUILD_TARGET: ${{ matrix.system }}
    steps:
      - if: matrix.container
        run: |
          dnf install -y gcc git python3.11 python3.11-pip
          ln -s /usr/bin/python3.11 /usr/local/bin/python3
      - if: ${{ !matrix.container }}
        uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - if: matrix.system == 'x86_64-apple-darwin'
        run: softwareupdate --install-rosetta --agree-to-license
      - uses: actions/checkout@v6
      - uses: dtolnay/rust-toolchain@stable
        with:
          targets: ${{ matrix.system }}
          components: llvm-tools
      - run: cargo test --locked
      - run: scripts/package --native
      - if: matrix.container
        run: |
          built=target/$CARGO_BUILD_TARGET/release
          python3 scripts/helpers/system_libraries.py --glibc 2.28 "$built"/{eanfont,libeanfont_ffi.so}
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.system }}
          path: dist/eanfont-*

  # Each download on a machine that did not build it.
  start:
    needs: native
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: x86_64-unknown-linux-gnu, runner: ubuntu-latest, container: "almalinux:8" }
          - { system: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm, container: "debian:12" }
          - { system: x86_64-pc-windows-msvc, runner: windows-latest }
          - { system: aarch64-pc-windows-msvc, runner: windows-11-arm }
          - { system: aarch64-apple-darwin, runner: macos-latest }
          - { system: x86_64-apple-darwin, runner: macos-latest }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    env:
      SYSTEM: ${{ matrix.system }}
    steps:
      - if: matrix.system == 'x86_64-apple-darwin'
        run: softwareupdate --install-rosetta --agree-to-license
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          name: ${{ matrix.system }}
          path: dist
      - run: .github/start "$SYSTEM"
      - if: ${{ !matrix.container && matrix.system != 'x86_64-apple-darwin' }}
        uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - if: ${{ !matrix.container && matrix.system != 'x86_64-apple-darwin' }}
        name: The wheel installs and maps
        run: |
          python -m pip install dist/eanfont-*.whl
          python -c 'import eanfont; assert eanfont.encode("9780201134476") == "9HSKCKB*bdeehg+"'
      - if: runner.os == 'Windows'
        name: Windows lists the installed fonts, and Store apps may read them
        shell: powershell
        run: .github/install.ps1 "unpacked/eanfont-$env:SYSTEM/eanfont.exe"

  common:
    needs: native
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - run: scripts/package --common
      - uses: actions/upload-artifact@v6
        with:
          name: common
          path: |
            dist/eanfont-office.zip
            dist/eanfont-page.zip
            dist/eanfont-ports.zip
            dist/eanfont-web-fonts.zip
            dist/eanfont-*.tgz

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [test, start, common]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
