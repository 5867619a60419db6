#!/usr/bin/env bash
# Lays the code out with CSharpier and applies the style rules. With --check it changes nothing, and fails if it would.
set -euo pipefail
cd "$(dirname "$0")/.."
export Configuration=Release
dotnet tool restore >/dev/null

if [ "${1:-}" = --check ]; then
  dotnet csharpier check .
  dotnet format style OcrsDsl.sln --verify-no-changes
  dotnet format analyzers OcrsDsl.sln --no-restore --verify-no-changes
else
  dotnet format style OcrsDsl.sln
  dotnet csharpier format .
fi
