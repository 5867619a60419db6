name: build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: .ci/run

  download:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu-latest, platform: linux-x64 }
          - { system: windows-latest, platform: win-x64 }
          - { system: macos-latest, platform: osx-arm64 }
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: bash scripts/downloads.sh artifacts ${{ matrix.platform }}
      - run: bash tests/scripts/download.sh artifacts/ocrs-*
      - uses: actions/upload-artifact@v4
        with:
          name: ocrs-${{ matrix.platform }}
          path: artifacts/ocrs-*
