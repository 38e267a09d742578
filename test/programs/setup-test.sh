# shellcheck shell=bash source=test/programs/support.sh disable=SC2016
# SPDX-License-Identifier: GPL-2.0-only
# What utils/run installs, or tells the user to do, on other systems. Stand-ins play apt and CMake.
. "$(dirname "$0")/support.sh"

mkdir -p project/examples plain apt
cp -r "$here/../../utils" project
touch project/examples/ene-simple.cc
for tool in bash sh env dirname readlink basename mkdir rm cat sed grep flock; do
    ! command -v $tool >/dev/null || ln -s "$(command -v $tool)" plain
done

refused "sudo dnf install" env PATH="$PWD/plain" project/utils/run ene-simple
has "export CMAKE_PREFIX_PATH=" stderr
command -v dpkg >/dev/null && [ ! -e /usr/local/lib/cmake/ns3 ] || exit 77 # CTest then calls it skipped

# stand_in PROGRAM BODY
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"apt/$1"
    chmod +x "apt/$1"
}
ln -s "$(command -v dpkg)" apt
stand_in id 'echo 0'
stand_in dpkg-query 'exit 1'
stand_in apt-get "echo \"\$*\" >>'$PWD/asked'"
stand_in apt-cache 'printf "libns3-dev:\n  Installed: (none)\n  Candidate: %s\n" "$OFFERED"'
stand_in cmake 'exit 1'

# run_with VERSION_OF_THE_PACKAGE TEXT_OF_THE_MESSAGE [VARIABLE=VALUE]
run_with() {
    rm -f asked
    refused "$2" env PATH="$PWD/apt:$PWD/plain" CMAKE_PREFIX_PATH= OFFERED="$1" "${@:3}" project/utils/run ene-simple
    has " cmake " asked
}

run_with 3.41-1.1build1 "CMake's message above"
has libns3-dev asked
run_with 3.35+dfsg-1ubuntu1 "have ns-3.35, which is too old"
has "./ns3 install" stderr
! grep -q ns3 asked || fail "an ns-3 that is too old was installed"
run_with "(none)" "add-apt-repository universe"

mkdir -p own/lib/cmake/ns3
touch own/lib/cmake/ns3/ns3Config.cmake
run_with 3.43-2 "CMake's message above" CMAKE_PREFIX_PATH="$PWD/own"
! grep -q ns3 asked || fail "a second ns-3 was installed beside the user's own"
