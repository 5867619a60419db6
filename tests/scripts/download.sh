#!/usr/bin/env bash
# download.sh ARCHIVE   Unpacks the download for this system, and runs the main job and a rule file with no dotnet on the PATH.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
case $1 in
  *.zip) unzip -q "$1" -d "$work" ;;
  *) tar -xzf "$1" -C "$work" ;;
esac
home=$(echo "$work"/ocrs-*)
for file in LICENSE THIRD-PARTY-NOTICES.txt dotnet/LICENSE.TXT dotnet/THIRD-PARTY-NOTICES.TXT; do
  [ -s "$home/$file" ] || { echo "The download lacks $file" >&2; exit 1; }
done

ocrs() { env PATH="$work/nothing" DOTNET_ROOT="$work/nothing" XDG_CACHE_HOME="$work/cache" "$home/ocrs" "$@"; }
cd "$work"
ocrs init network
ocrs solve network/network.scenario.yaml --out plan
test -s plan/report.html
test -s plan/results.xlsx

# The gallery works this profit out by hand.
gallery="$root/examples/gallery"
ocrs solve "$gallery/leasing-in.scenario.yaml" --rules "$gallery/LeasingIn.cs" --json | grep '"profit": 204,'
echo "The download runs by itself"
