#!/usr/bin/env bash
# Opens every kind of report in Chromium, at 5 and at 200 ports: no console error, no request, no overlapping or clipped label.
# Uses the ocrs on the PATH. With a folder as its argument, it keeps the pages there, with a screenshot and a PDF of each.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
keep=${1:-}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "${keep:-$scratch}"
cd "${keep:-$scratch}"

if ! command -v chromium >/dev/null; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-liberation >/dev/null
fi

browse() {
  timeout 60 chromium --headless --no-sandbox --disable-gpu --disable-background-networking --disable-component-update \
    --user-data-dir="$scratch/profile" --window-size=1160,900 --hide-scrollbars "$@"
}

# Prints all that a page writes to the console. The policy turns any request, even for a local file, into such a message.
console_of() {
  local policy="<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'nonce-check'\">"
  { sed "s|<head>|<head>$policy|" "$1"; echo '<script nonce="check">'; cat "$root/tests/scripts/page-check.js"; echo '</script>'; } \
    >"$scratch/checked.html"
  browse --enable-logging=stderr --dump-dom "file://$scratch/checked.html" 2>&1 >/dev/null |
    sed -n 's/^\[[^]]*:CONSOLE[^]]*\] "\(.*\)/\1/p' | sed 's/", source: .*//'
}

check() {
  local said
  said=$(console_of "$1/report.html")
  echo "$1: $said"
  [[ $said =~ ^checked\ [1-9][0-9]*\ labels$ ]] || failed=1
  if [ -n "$keep" ]; then
    browse --window-size=1160,9000 --screenshot="$PWD/$1/report.png" "file://$PWD/$1/report.html" 2>/dev/null
    browse --no-pdf-header-footer --print-to-pdf="$PWD/$1/report.pdf" "file://$PWD/$1/report.html" 2>/dev/null
  fi
}

# Four regions of crowded ports, of which the first exports to the others. Every figure is made up from the port's number.
write_network() {
  mkdir -p "$1"
  awk -v ports="$2" -v folder="$1" 'BEGIN {
    split("27 50 37 8", north); split("118 6 -120 62", east)
    print "code,name,latitude,longitude" > (folder "/ports.csv")
    print "code,name" > (folder "/names.csv")
    print "port,stock" > (folder "/stock.csv")
    print "from,to,cost,time,demand,price" > (folder "/lanes.csv")
    for (i = 0; i < ports; i++) {
      port = sprintf("WM%03d,Port of Made-up Name %d", i, i)
      printf "%s,%d,%d\n", port, north[i % 4 + 1] + i * 7 % 23 - 11, east[i % 4 + 1] + i * 11 % 29 - 14 > (folder "/ports.csv")
      print port > (folder "/names.csv")
      printf "WM%03d,%d\n", i, 60 + i * 13 % 90 > (folder "/stock.csv")
      if (i % 4 == 0) continue
      hub = i - i % 4
      printf "WM%03d,WM%03d,%d,2,%d,%d\n", hub, i, 300 + i % 90, 5 + i * 17 % 31, 900 + i * 5 % 400 > (folder "/lanes.csv")
      printf "WM%03d,WM%03d,%d,2,%d,%d\n", i, hub, 250 + i % 70, 1 + i % 4, -40 - i % 60 > (folder "/lanes.csv")
    }
  }'
  cat >"$1/ring.yaml" <<'YAML'
calendar: { start: 2027-01-04 }
currency: USD
periods: 12
ports: names.csv
stock: stock.csv
cost: { file: lanes.csv, value: cost }
sailing_time: { file: lanes.csv, value: time }
demand: { mean: { file: lanes.csv, value: demand }, stddev: { file: lanes.csv, value: time } }
market: { price: { file: lanes.csv, value: price }, headroom: 500 }
rules:
  safety_stock: { level: 12, shortfall_cost: 25 }
  trading: { sell_price: 1400, sell_limit: 2, buy_price: 2100, buy_limit: 3, end_value: 1500 }
  bookings: { containers: { WM000: { WM001: 90 } }, price: 700, shortfall_cost: 200 }
YAML
  sed 's/names.csv/ports.csv/' "$1/ring.yaml" >"$1/map.yaml"
  printf 'extends: map.yaml\ncalendar: { start: 2027-01-11 }\nadjust: [{ key: cost, times: 1.3 }]\n' >"$1/next.yaml"
}

# The check must be able to fail.
cat >"$scratch/faulty.html" <<'HTML'
<head></head><img src="missing.png"><script>throw 1</script>
<svg width="90" height="40"><text x="0" y="20">one</text><text x="9" y="22">two</text><text x="80" y="20">three</text></svg>
HTML
said=$(console_of "$scratch/faulty.html")
for fault in 'missing.png' 'overlapping labels: one and two' 'clipped label: three' 'script of its own'; do
  grep -q "$fault" <<<"$said" || { echo "The check missed: $fault"; exit 1; }
done

failed=0
for ports in 5 200; do
  write_network "inputs-$ports" $ports
  ocrs solve "inputs-$ports/map.yaml" --out "map-$ports" >/dev/null
  ocrs solve "inputs-$ports/ring.yaml" --out "ring-$ports" >/dev/null
  ocrs compare "map-$ports" "inputs-$ports/next.yaml" --out "changes-$ports" >/dev/null
  for page in map ring changes; do check "$page-$ports"; done
done

cat >names.yaml <<'YAML'
name: <script>alert(1)</script>
periods: 4
ports: ["=1+1", "<script>", "a,b", "<img src=x>", "The port with a very long name, WWWWWWWWWW"]
fleet: { periods_of_demand: 0.4 }
cost: 2
sailing_time: 1
demand: { mean: 10, stddev: 3 }
YAML
cat >options.study.yaml <<'YAML'
base: names.yaml
methods: [optimal, reorder, rolling]
training_draws: 2
test_draws: 5
axes: { fleet: { "<b>as it is": {}, "half as large again": { fleet: { periods_of_demand: 0.6 } } } }
YAML
ocrs solve names.yaml --out names >/dev/null
ocrs simulate names.yaml --runs 5 --training 2 --out simulation >/dev/null
ocrs study options.study.yaml --out study >/dev/null
ocrs solve "$root/examples/lessor/lessor.scenario.yaml" --out lessor >/dev/null
for page in names simulation study lessor; do check $page; done
exit $failed
