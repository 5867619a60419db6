#!/usr/bin/env bash
# downloads.sh FOLDER [PLATFORM...]   Makes the downloads that need no .NET: unpack one and run it.
# The platforms are win-x64, linux-x64 and osx-arm64, and any of them can be built on any of them.
set -euo pipefail
[ $# -gt 0 ] || { sed -n '2,3s/^# //p' "$0" >&2; exit 2; }
mkdir -p "$1"
folder=$(cd "$1" && pwd)
shift
[ $# -gt 0 ] || set -- win-x64 linux-x64 osx-arm64
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
version=$(dotnet msbuild src/OcrsDsl.Cli -getProperty:Version | tr -d '\r')

# Git for Windows has no zip, but Windows' own tar writes the format.
zip_up() {
  if command -v zip >/dev/null; then zip -qr "$1" "$2"; else "$SYSTEMROOT/System32/tar.exe" -acf "$(cygpath -w "$1")" "$2"; fi
}

for platform in "$@"; do
  name="ocrs-$version-$platform"
  dotnet publish src/OcrsDsl.Cli -c Release -r "$platform" -p:IsDownload=true -o "$work/$name" -v quiet
  case $platform in
    win-*) archive="$folder/$name.zip" && rm -f "$archive" && (cd "$work" && zip_up "$archive" "$name") ;;
    *) archive="$folder/$name.tar.gz" && tar -czf "$archive" -C "$work" "$name" ;;
  esac
  echo "$archive"
done
