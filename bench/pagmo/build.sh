# Sourced from the repository's root. build_driver NAME compiles bench/pagmo/NAME.cpp and prints the program's path.
build_driver() {
  local packages=(g++ libpagmo-dev libeigen3-dev) program=artifacts/pagmo/$1 sudo=
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    [ "$(id -u)" = 0 ] || sudo=sudo
    { $sudo apt-get update && $sudo apt-get install -y "${packages[@]}"; } >&2 || return
  fi
  if [ ! "$program" -nt "bench/pagmo/$1.cpp" ]; then
    mkdir -p artifacts/pagmo
    g++ -std=c++17 -O2 -DNDEBUG -I/usr/include/eigen3 "bench/pagmo/$1.cpp" -o "$program" \
      -lpagmo -lboost_serialization -ltbb -pthread >&2 || return
  fi
  echo "$program"
}
