#!/usr/bin/env bash
# Runs every example, and a few cells of the published study. Needs a Release build, and ocrs on the PATH.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

prints() {
  local expected=$1 printed
  shift
  printed=$("$@")
  grep -E -- "$expected" <<<"$printed" || { echo "'$*' did not print '$expected', but:"$'\n'"$printed" >&2; exit 1; }
}

prints 'it charges 1\.50 from Ningbo' dotnet run --project examples/TypedApi -c Release --no-build
prints 'profit 12500 at a price of 150' dotnet run examples/single-file/plan.cs -c Release
prints '^Optimal within' ocrs solve examples/price-rule/fair-prices.scenario.yaml --rules examples/price-rule/PriceSpread.cs
prints '^Optimal within' ocrs solve examples/lessor/lessor.scenario.yaml --out "$out/lessor"
prints '^Optimal within' ocrs solve examples/lessor/diversion.scenario.yaml
prints '^elasticity 1\.6' ocrs fit examples/lessor/lessor.scenario.yaml
prints '10 of 10 cells finished' ocrs study examples/fleet-sizing/fleet-sizing.study.yaml --out "$out/fleet"
prints '2 of 2 cells finished' ocrs study models/park-moon-2025.study.yaml --out "$out/paper" --only price_sensitivity=1,repositioning_weight=0.5,case=2,11
