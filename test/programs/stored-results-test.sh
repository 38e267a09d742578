# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# Files of every released format still open whole. Never rewrite the ones in test/data.
. "$(dirname "$0")/support.sh"

for stored in "$here"/../data/campaign-format-*; do
    rm -rf copy again
    cp -r "$stored" copy
    rm copy/trials.csv
    ene-study --merge --out=copy >/dev/null
    cmp "$stored/trials.csv" copy/trials.csv
    ene-study --utilities="$stored/true-utilities.csv" --slots=1 --trials=1 --out=again >/dev/null
    cmp "$stored/true-utilities.csv" again/true-utilities.csv
done
