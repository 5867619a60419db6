#!/usr/bin/env bash
# Runs a study on a real one-node Slurm on loopback, and compares its summary with that of a local run.
# Needs root, ocrs on the PATH, and Debian's slurmctld, slurmd, slurm-client and munge. It stops only what it starts.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
work=$(mktemp -d)
chmod 755 "$work"
daemons=()
stop() {
  [ ${#daemons[@]} = 0 ] || kill "${daemons[@]}" || true
  wait
  rm -rf "$work"
}
trap stop EXIT

within() {
  local tries=$1
  shift
  until "$@"; do
    [ $((tries -= 1)) -gt 0 ] || { echo "Gave up waiting for: $*" >&2; tail "$work"/*.log >&2; exit 1; }
    sleep 1
  done
}

mkdir "$work/state" "$work/spool"
head -c 1024 /dev/urandom >"$work/munge.key"
chmod 600 "$work/munge.key"
export SLURM_CONF="$work/slurm.conf"
# The array limit is below the number of cells, so that some tasks take several.
cat >"$SLURM_CONF" <<EOF
ClusterName=ocrs
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MaxArraySize=4
MaxJobCount=100
MinJobAge=2
MailProg=/bin/true
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
EOF

munged --foreground --force --key-file "$work/munge.key" --socket "$work/munge.socket" --pid-file "$work/munged.pid" --seed-file "$work/munged.seed" >"$work/munged.log" 2>&1 &
daemons+=($!)
within 10 test -S "$work/munge.socket"
slurmctld -D >"$work/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost >"$work/slurmd.log" 2>&1 &
daemons+=($!)
is_idle() { [ "$(sinfo --noheader --format %t 2>/dev/null)" = idle ]; }
within 60 is_idle

study="$root/examples/fleet-sizing/fleet-sizing.study.yaml"
cluster="$work/it's 100%j \$(x) \"quoted\""
is_done() { [ -z "$(squeue --noheader)" ]; }
is_forgotten() { [ -z "$(squeue --noheader --states all)" ]; }
fail() { echo "$1" >&2; exit 1; }
ocrs study "$study" --out "$work/local"

# Held, so that the jobs can be looked at under the ids that were printed.
printed=$(ocrs study "$study" --out "$cluster" --slurm --sbatch=--time=10 --sbatch=--array=%1 --sbatch=--hold)
[[ $printed =~ job\ array\ ([0-9]+)\ of\ 4\ tasks.*Job\ ([0-9]+) ]] || fail "No job ids in: $printed"
array=${BASH_REMATCH[1]} merge=${BASH_REMATCH[2]}
[[ $(scontrol show job "$array") == *ArrayTaskThrottle=1* ]] || fail "The cells have no throttle"
[[ $(scontrol show job "$merge") != *ArrayJobId* ]] || fail "The merge is an array"
scontrol release "$array,$merge"
within 600 is_done
cmp "$cluster/summary.csv" "$work/local/summary.csv"

# 96 waiting jobs leave the cluster room for 3 tasks and the merge.
within 120 is_forgotten
others=()
for _ in $(seq 96); do others+=("$(sbatch --parsable --hold --output /dev/null --wrap true)"); done
printed=$(ocrs study "$study" --out "$work/crowded" --slurm)
[[ $printed == *"of 3 tasks"* ]] || fail "The tasks were not cut to the cluster's limit: $printed"
scancel "${others[@]}"
within 600 is_done
cmp "$work/crowded/summary.csv" "$work/local/summary.csv"
echo "Slurm and a local run wrote the same summary.csv"
