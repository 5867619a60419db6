#!/usr/bin/env bash
# Follows a page of the manual word for word, in an empty folder. Needs ocrs on the PATH, and OCRS_PACKAGES.
#   A block after a line that ends in `FILE`: is saved as that file.
#   An sh block is run. It must succeed, unless a text block says what it prints.
#   Each line of that text block must be in what was printed.
set -euo pipefail
page=$(realpath "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/user"
cd "$work/user"

status=0 kind= file= previous= block=
fail() { printf '%s: %s\n%s\n' "$page" "$1" "$(cat "$work/printed")" >&2; exit 1; }
settle() { [ "$status" = 0 ] || fail "a command exited with $status"; }

finish_block() {
  if [ -n "$file" ]; then
    settle
    printf '%s' "$block" >"$file"
  elif [ "$kind" = sh ]; then
    settle
    # In this shell, so that cd lasts.
    set +e
    trap 'status=$?' ERR
    eval "$block" >"$work/printed" 2>&1 </dev/null
    trap - ERR
    set -e
  elif [ "$kind" = text ]; then
    while IFS= read -r expected; do
      [ "$expected" = ... ] || grep -qF -- "$expected" "$work/printed" || fail "'$expected' was not printed"
    done <<<"$block"
    status=0
  fi
}

while IFS= read -r line; do
  if [ -z "$kind" ] && [[ $line =~ ^\`\`\`([a-z]+)$ ]]; then
    kind=${BASH_REMATCH[1]} block= file=
    if [ "$kind" != sh ] && [ "$kind" != text ] && [[ $previous =~ \`([^\`\ ]+)\`:$ ]]; then file=${BASH_REMATCH[1]}; fi
  elif [ "$line" = '```' ]; then
    finish_block
    kind=
  elif [ -n "$kind" ]; then
    block+=$line$'\n'
  elif [ -n "$line" ]; then
    previous=$line
  fi
done <"$page"
settle
echo "$(basename "$page") works as written"
