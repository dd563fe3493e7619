#!/usr/bin/env bash
# Runs a study on three workers, kills one in the middle, and compares the rows with those of one machine.
# Everything is on loopback. Takes the path of a Nadir.Cli.dll; by default it builds the one in this repository.
set -euo pipefail
if ! command -v redis-server >/dev/null; then
  echo "SKIPPED: the cluster drill needs redis-server on the PATH."
  exit 0
fi

work=$(mktemp -d)
verdict="FAILED: the drill could not be set up."
finish() {
  local status=$? running
  running=$(jobs -pr)
  rm -f "$work"/*/hang
  # shellcheck disable=SC2086
  [ -z "$running" ] || kill -KILL $running 2>/dev/null || true
  wait 2>/dev/null
  [ "$status" = 0 ] || tail -n 20 "$work"/*/log 2>/dev/null || true
  rm -rf "$work"
  echo "$verdict"
}
trap finish EXIT
trap 'verdict="FAILED: the drill was interrupted."; exit 130' INT TERM

fail() { verdict="FAILED: $*."; exit 1; }
has_ended() { ! kill -0 "$1" 2>/dev/null; }
await() { # WHAT COMMAND...
  local deadline=$((SECONDS + 180))
  until "${@:2}"; do
    ((SECONDS < deadline)) || fail "waited in vain for $1"
    sleep 0.1
  done
}

project=$(dirname "$0")/../src/Nadir.Cli
dll=${1:-$(dotnet build "$project" --disable-build-servers -t:Build -getProperty:TargetPath)}
dll=$(cd "$(dirname "$dll")" && pwd)/$(basename "$dll")
unset NADIR_REDIS_PASSWORD NADIR_CERTIFICATE NADIR_AUTHORITY
export NADIR_CLUSTER_TIMEOUT=10s

# Each process has a folder of its own, as it would on its own machine.
machine() {
  mkdir "$work/$1"
  touch "$work/$1/log"
  cat >"$work/$1/simulator.toml" <<'TOML'
minimize = "(output - 1)^2 + y^2"
variables = { x = [-5, 5], y = [-5, 5] }
program = { command = ["sh", "simulator.sh", "{x}"] }
TOML
  cat >"$work/$1/simulator.sh" <<'SH'
echo >>tries
while [ -e hang ] && [ "$(wc -l <tries)" -gt 30 ]; do touch hanging; sleep 0.1; done
sleep 0.05
echo "$1"
SH
}
start() { # FOLDER ARGUMENT...; leaves the process id in $!
  (cd "$work/$1" && exec dotnet "$dll" "${@:2}" >output 2>log) &
}
rows() { dotnet "$dll" export "$work/$1/study.db" --format csv | sed 's/,[^,]*$//' | sort; } # without the seconds

redis_is_settled() { grep -q "Ready to accept" "$work/redis/log" || has_ended "$redis"; }
mkdir "$work/redis"
for _ in 1 2 3 4 5; do # another port if this one is taken
  port=$((20000 + RANDOM % 10000))
  : >"$work/redis/log"
  redis-server --bind 127.0.0.1 --port "$port" --save '' --dir "$work/redis" >>"$work/redis/log" &
  redis=$!
  await "Redis" redis_is_settled
  has_ended "$redis" || break
done
! has_ended "$redis" || fail "Redis did not start"
cluster=redis://127.0.0.1:$port

for name in first second victim; do
  machine $name
  start $name worker --cluster "$cluster" --slots 2 simulator.toml
done
victim=$!
touch "$work/victim/hang" # so that it is sure to have work in flight when it is killed
for name in first second victim; do await "the $name worker to join" grep -q serves "$work/$name/log"; done
echo "Redis and three workers are up."

study=(compare --algorithm de:population=6 --algorithm cmaes --problem simulator.toml --problem bbob/f15
  --dimension 5 --evaluations "10*D" --runs 15 --seed 1)
machine caller
start caller "${study[@]}" --cluster "$cluster"
caller=$!
await "the study to get under way" test -e "$work/victim/hanging"
{ kill -KILL "$victim" && wait "$victim"; } 2>/dev/null || true
echo "Killed the worker with process id $victim."
await "the study to end" has_ended "$caller"
wait "$caller" || fail "the study on the cluster ended with an error"
sed 's/^/  | /' "$work/caller/log"
grep -q "/$victim .*goes elsewhere" "$work/caller/log" || fail "the caller did not notice the loss"

machine alone
start alone "${study[@]}" --workers 8
wait $! || fail "the study on one machine ended with an error"
rows caller >"$work/shared.csv"
rows alone >"$work/alone.csv"
diff "$work/alone.csv" "$work/shared.csv" || fail "the rows differ from those of one machine"
count=$(($(wc -l <"$work/shared.csv") - 1))
[ "$count" = 60 ] || fail "the study has $count rows, not 60"
verdict="PASSED: with a worker killed, all $count rows equal those of one machine."
