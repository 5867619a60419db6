#!/usr/bin/env bash
# An outside solver must find the reference optima in the exported files. Needs ocrs and cbc on the PATH.
set -euo pipefail
cases="$(dirname "$0")/../OcrsDsl.Tests/Cases"
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

for model in optimal periodic continuous; do
  reference=$(awk -F, -v model=$model '$1 == "uneven-priced" && $2 == model { print $3 }' "$cases/expected.csv")
  for format in lp mps; do
    ocrs export "$cases/uneven-priced.scenario.yaml" --model $model --format $format >"$out/model.$format"
    rm -f "$out/solution"
    cbc "$out/model.$format" solve solution "$out/solution" >"$out/log"
    # The MPS file minimises the negated profit.
    LC_ALL=C awk -v reference="$reference" -v name="$model.$format" -v sign="$([ $format = lp ] && echo 1 || echo -1)" '
      NR == 1 { print name ": " $0; miss = sign * $NF - reference; found = $1 == "Optimal" && miss < 0.001 && miss > -0.001 }
      END { exit !found }' "$out/solution"
  done
done
