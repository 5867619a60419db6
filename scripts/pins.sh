#!/usr/bin/env bash
# pins.sh check                  Holds this checkout to every pinned release.
# pins.sh record NUMBER COMMIT   Pins that commit as a release. See tests/pins/README.md.
# check uses the packages in OCRS_PACKAGES and the ocrs on the PATH if that variable is set, and otherwise builds its own.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

install_from() {
  dotnet pack "$1/src/OcrsDsl.Cli" -o "$work/packages" -v quiet
  dotnet pack "$1/src/OcrsDsl.Package" -o "$work/packages" -v quiet
  (cd "$work" && dotnet tool install OcrsDsl.Cli --source "$work/packages" --tool-path "$work/tool" >/dev/null)
  packages="$work/packages" tool="$work/tool/ocrs"
}

# An empty package cache, since the usual one may hold another build under the same version.
pins() {
  dotnet build tests/OcrsDsl.Pins -c Release -v quiet -o "$work/pins" >"$work/build.log" || { cat "$work/build.log"; exit 1; }
  NUGET_PACKAGES="$work/cache" dotnet "$work/pins/OcrsDsl.Pins.dll" "$1" "$2" "$packages" "$tool" "${@:3}"
}

gather_inputs() {
  local earlier="tests/pins/release-$(($1 - 1))/inputs" inputs=$2 list
  mkdir -p "$inputs"
  [ ! -d "$earlier" ] || cp -R "$earlier/." "$inputs"
  [ -d tests/pins/next ] || return 0
  cp -R tests/pins/next/. "$inputs"
  for list in store.txt run.txt; do
    cat "$earlier/$list" "tests/pins/next/$list" 2>/dev/null >"$inputs/$list" || true
  done
}

case "${1:-} $#" in
  "check 1")
    if [ -n "${OCRS_PACKAGES:-}" ]; then packages=$OCRS_PACKAGES tool=$(command -v ocrs); else install_from .; fi
    pins check . tests/pins/release-*
    ;;
  "record 3")
    pin="tests/pins/release-$2"
    [ ! -e "$pin" ] || { echo "$pin exists, and a pin is never written again." >&2; exit 2; }
    mkdir "$work/release"
    git archive "$3" | tar -x -C "$work/release"
    install_from "$work/release"
    gather_inputs "$2" "$work/release-$2/inputs"
    git rev-parse "$3^{commit}" >"$work/release-$2/commit.txt"
    pins record "$work/release" "$work/release-$2"
    mv "$work/release-$2" "$pin"
    rm -rf tests/pins/next
    ;;
  *)
    sed -n '2,3s/^# //p' "$0" >&2
    exit 2
    ;;
esac
