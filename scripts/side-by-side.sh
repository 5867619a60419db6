#!/usr/bin/env bash
# side-by-side.sh FIRST SECOND [RUNS]   Times two ocrs programs on the same commands, by turns.
# Each line of standard input holds the arguments of one command, in which {out} stands for a new folder. Needs GNU time.
set -euo pipefail
[ $# -ge 2 ] || { sed -n '2,3s/^# //p' "$0" >&2; exit 2; }
programs=("$1" "$2")
runs=${3:-3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C

# Adds a line of seconds and kilobytes to the times of one program, and keeps what it printed.
run_once() {
  local which=$1 arguments
  rm -rf "$work/out"
  read -ra arguments <<<"${2//\{out\}/$work/out}"
  env time --quiet -a -o "$work/times$which" -f '%e %M' "${programs[which]}" "${arguments[@]}" >"$work/said$which" 2>&1 </dev/null
}

median_of() { sort -n "$work/times$1" | sed -n "$(((runs + 1) / 2))p"; }

while read -r command; do
  rm -f "$work"/times*
  for ((run = 0; run < runs; run++)); do
    for which in 0 1; do
      run_once "$which" "$command" || { echo "${programs[which]} failed:" && cat "$work/said$which" && exit 1; } >&2
    done
  done
  echo "$command"
  echo "$(median_of 0) $(median_of 1)" |
    awk '{ printf "  first %.2f s, %.2f GB; second %.2f s, %.2f GB; ratio %.2f\n", $1, $2 / 1e6, $3, $4 / 1e6, $1 / $3 }'
  grep -hE '^(profit|rolling)|\(gap ' "$work/said0" "$work/said1" | sed 's/^/  /' || true
done
