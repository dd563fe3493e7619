#!/usr/bin/env bash
# Times Nadir's algorithms beside pagmo's. Arguments narrow the table: bench/pagmo.sh de pso 10 30
# With --study, ours runs as nadir compare does, on a problem file.
set -euo pipefail
cd "$(dirname "$0")/.."
source bench/pagmo/build.sh

driver=$(build_driver algorithms)
dotnet run --project bench/Nadir.Benchmarks -c Release -- pagmo "$driver" "$@"
