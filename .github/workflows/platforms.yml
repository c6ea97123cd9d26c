# Packs a release, and tests it on each kind of machine. This workflow has not run yet: actionlint has only checked it.
name: platforms

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  BUN_VERSION: 1.5.0

jobs:
  pack:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # It compiles both libraries for every platform, and the shader compiler.
      - run: npm pack && mv offheap-*.tgz offheap.tgz
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: offheap.tgz

  selftest:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, macos-15-intel, windows-2025, ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      # The native library's identity is a hash of its sources, line ends included.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - uses: oven-sh/setup-bun@v2
        with:
          bun-version: ${{ env.BUN_VERSION }}
      - if: runner.os == 'macOS'
        run: brew install vulkan-loader molten-vk
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libvulkan1 mesa-vulkan-drivers
      # Windows's runners have no Vulkan driver.
      - run: sh .ci/tarball offheap.tgz ${{ runner.os != 'Windows' && '--vulkan' || '' }}

  musl:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - run: |
          docker run --rm -v "$PWD:/offheap" -w /offheap "oven/bun:$BUN_VERSION-alpine" \
            sh -c 'apk add vulkan-loader mesa-vulkan-swrast && sh .ci/tarball offheap.tgz --vulkan'

  # Builds from source, and runs the tests that compare offheap with a C compiler.
  clone:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, macos-15-intel, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: npm test -- ./test/native ./test/recipe ./test/struct ./test/segment ./test/call ./test/jemalloc

  all-tests:
    runs-on: ubuntu-24.04
    # In CI the tests insist on Debian, for its lavapipe, SwiftShader and Weston.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: npm test

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [selftest, musl, clone, all-tests]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - run: gh release create "$GITHUB_REF_NAME" offheap.tgz --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
