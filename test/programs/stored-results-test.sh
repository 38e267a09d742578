# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# Files of every released format still open whole, and released studies give the same numbers.
# Never rewrite the files in test/data.
. "$(dirname "$0")/support.sh"

# begins_with OLD NEW: each line of NEW is that of OLD, perhaps with more cells.
begins_with() {
    awk 'NR == FNR { old[FNR] = $0; lines = FNR; next }
         index($0 ",", old[FNR] ",") != 1 { print; bad = 1 }
         END { exit bad || FNR != lines || lines < 2 }' "$1" "$2" || fail "$2 differs from $1"
}

for stored in "$here"/../data/campaign-format-*; do
    copy=$(basename "$stored")
    cp -r "$stored" "$copy"
    rm "$copy"/*.csv
    ene-study --merge --out="$copy" >"$copy.txt"
    for file in "$stored"/*.csv; do
        [[ $file == */true-utilities.csv ]] || begins_with "$file" "$copy/$(basename "$file")"
    done
    [ -e "$stored/true-utilities.csv" ] || continue
    ene-study --utilities="$stored/true-utilities.csv" --slots=1 --trials=1 --out=again --overwrite >/dev/null
    cmp "$stored/true-utilities.csv" again/true-utilities.csv
done
[ "$(grep -c ',,,,,,,,$' campaign-format-1/trials.csv)" -eq 4 ] || fail "the new columns are not empty"
has "claim delivered most apart from the references" campaign-format-3.txt
has welfare_measured campaign-format-1/trials.csv
refused "finish it with that release" ene-study --resume --out=campaign-format-1 --policy=ucb,oracle --slots=5 --trials=2

cp -r "$here/../data/sweep-format-2" .
rm sweep-format-2/sweep.csv
ene-study --merge --out=sweep-format-2 >/dev/null
begins_with "$here/../data/sweep-format-2/sweep.csv" sweep-format-2/sweep.csv

# The first line of each file has the flags that gave the rest.
for stored in "$here"/../data/trials-1.*/*.txt; do
    read -ra flags <"$stored"
    ene-study "${flags[@]}" --out=now --overwrite >/dev/null
    # Two notes have been reworded since.
    tail -n +2 "$stored" | sed -e 's|"U / load does not hold,|"shares do not follow from utilities,|' \
        -e 's|any exploitation phase,|any exploitation phase that all stations shared,|' >then.csv
    # The one correction, which doc/upgrading.rst lists: 1.1 called a sampled optimum exact.
    if [[ $stored == */trials-1.1/* ]]; then
        awk -F, -v OFS=, '$NF == "hindsight" { $6 = 0; $15 = "" } 1' then.csv >corrected.csv
        mv corrected.csv then.csv
    fi
    begins_with then.csv now/trials.csv
done
