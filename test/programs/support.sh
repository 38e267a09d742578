# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Sourced by the tests of whole programs, whose argument is the folder of built examples.
set -euo pipefail
PATH=$1:$PATH
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "FAILED in $here: $*" >&2
    exit 1
}

# has TEXT FILE
has() {
    grep -qF -- "$1" "$2" || fail "no \"$1\" in: $(head -c 2000 "$2")"
}

# refused TEXT COMMAND...: the command exits with 1, and its message has the text.
refused() {
    local status=0
    "${@:2}" >stdout 2>stderr || status=$?
    [ $status -eq 1 ] || fail "exit status $status from ${*:2}"
    has "$1" stderr
}
