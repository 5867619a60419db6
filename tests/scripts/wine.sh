#!/usr/bin/env bash
# wine.sh WINDOWS.zip   Runs the Windows download under Wine, and compares its results with those of the ocrs on the PATH.
# Needs Debian's wine, wine64 and unzip.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
work=$(mktemp -d)
export WINEPREFIX="$work/wine" WINEDEBUG=-all WINEDLLOVERRIDES="mshtml=" LC_ALL=C.UTF-8 XDG_CACHE_HOME="$work/cache"
trap 'wineserver --kill || true; wineserver --wait; rm -rf "$work"' EXIT
fail() { echo "$1" >&2; exit 1; }

mkdir "$work/Programme für Jürgen"
unzip -q "$1" -d "$work/Programme für Jürgen"
program=$(echo "$work/Programme für Jürgen"/ocrs-*/ocrs.exe)

# Wine would offer to download its own .NET Framework, which nothing here needs.
WINEDLLOVERRIDES="mscoree,mshtml=" wineboot --init 2>/dev/null
wineserver --wait

# A TEMP with letters outside the ANSI code page, as under many users' names.
mkdir "$WINEPREFIX/drive_c/임시"
for name in TEMP TMP; do wine reg add 'HKCU\Environment' /v $name /d 'C:\임시' /f >/dev/null; done
wineserver --wait
wineserver --persistent=60

windows() { wine "$program" "$@" </dev/null; }

# Each system works in a folder of its own, under the same names.
run_all() {
  local tool=$1 place="mein Netz/부산 é"
  mkdir -p "$work/$tool" && cd "$work/$tool"
  cp "$root"/examples/gallery/{shuttle.yaml,leasing-in.scenario.yaml,LeasingIn.cs} "$root"/tests/OcrsDsl.Tests/Cases/two-ports-one-way.* .
  $tool init "$place" >/dev/null
  $tool solve "$place/network.scenario.yaml" --out "$place/plan" >summary.txt
  $tool solve leasing-in.scenario.yaml --rules LeasingIn.cs --json >rule.json
  $tool solve two-ports-one-way.scenario.yaml --solver scip --json >scip.json
  $tool export "$place/network.scenario.yaml" --format lp --out "$place/model.lp"
}
(run_all ocrs)
(run_all windows)

# A workbook is a zip, whose bytes depend on the system, so its parts are compared.
for tool in ocrs windows; do
  find "$work/$tool" -name '*.xlsx' -execdir unzip -q {} -d workbook \; -delete
done
diff --recursive "$work/ocrs" "$work/windows" || fail "Windows and Linux differ"

cd "$work/windows"
cat >Noisy.cs <<'RULE'
[Rule]
public partial class Noisy
{
    [System.Runtime.InteropServices.DllImport("ucrtbase")] private static extern int puts(string text);
    [System.Runtime.InteropServices.DllImport("ucrtbase")] private static extern int _flushall();
    [Cost] private Linear Nothing() => 0.0 * (puts("a native library's line") + _flushall());
}
RULE
printf 'extends: shuttle.yaml\nrules: { noisy: {} }\n' >noisy.yaml
windows solve noisy.yaml --rules Noisy.cs --json >noisy.json
grep -q '"profit": 340,' noisy.json || fail "The rule that prints did not run"
! grep -q "native library" noisy.json || fail "A native library's line reached the JSON"

# Excel holds a workbook open so that others may read it, but not replace it. So does this rule.
cat >Excel.cs <<'RULE'
[Rule]
public partial class Excel
{
    private static readonly System.IO.FileStream Open = System.IO.File.OpenRead("held/results.xlsx");
    [Cost] private Linear Fee() => Open.CanRead ? 1.0 : 0.0;
}
RULE
printf 'extends: leasing-in.scenario.yaml\nrules: { excel: {} }\n' >excel.yaml
windows solve shuttle.yaml --out held >/dev/null
cp -R held before
status=0
windows solve excel.yaml --rules Excel.cs --rules LeasingIn.cs --out held >/dev/null 2>errors.txt || status=$?
[ $status = 2 ] && grep -q results.xlsx errors.txt || fail "An open workbook gave exit $status: $(cat errors.txt)"
diff --recursive before held || fail "An open workbook left a mix of files"

status=0
WINEDLLOVERRIDES="msvcp140=" windows solve two-ports-one-way.scenario.yaml --solver scip 2>errors.txt || status=$?
[ $status = 2 ] && grep -q "Visual C++" errors.txt || fail "No C++ runtime gave exit $status: $(cat errors.txt)"
echo "Under Wine, the Windows download gives the results of Linux"
