#!/usr/bin/env bash
# Times the CEC 2013 functions beside pagmo's, at 30-D or the dimension given. It installs libpagmo-dev if need be.
set -euo pipefail
cd "$(dirname "$0")/.."
source bench/pagmo/build.sh

driver=$(build_driver cec2013)
dotnet run --project bench/Nadir.Benchmarks -c Release -- cec2013 "$driver" "$@"
