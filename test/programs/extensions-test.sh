# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# A link, a setting, a figure and a diagnostic from outside the library reach a study's flags and files.
. "$(dirname "$0")/support.sh"

# cell FILE COLUMN: its value in the first row. Cells in quotes are dropped, as they may hold commas.
cell() {
    sed 's/"[^"]*"//g' "$1" | awk -F, -v name="$2" 'NR == 1 { for (i = 1; i <= NF; ++i) if ($i == name) at = i }
                                                     NR == 2 { print at ? $at : "no such column" }'
}

# expect FILE COLUMN VALUE
expect() {
    [ "$(cell "$1" "$2")" = "$3" ] || fail "$2 in $1 is $(cell "$1" "$2"), and not $3"
}

ene-extensions --PrintHelp >help
has "--sendProbability:" help
grep -q '^ *aloha  *Stations send at random' help || fail "the link is not in the help"

# With p = 0.25, a station that shares its channel with one other gets 0.25 * 0.75 of its utility.
printf '0.8,0.4\n0.4,0.8\n' >two.csv
study=(ene-extensions --utilities=two.csv --slots=100 --trials=2)
"${study[@]}" --policy=fixed,oracle,ucb --sendProbability=0.25 --out=aloha >/dev/null 2>stderr
[ ! -s stderr ] || fail "$(cat stderr)"
has '"link": "aloha"' aloha/run.json
has '"sendProbability": 0.25' aloha/run.json
has '"share_least": "number"' aloha/run.json
expect aloha/trials.csv welfare_measured 0.225
expect aloha/trials.csv welfare_best 0.4
expect aloha/trials.csv share_least 0.075
expect aloha/summary.csv share_least 0.075
expect aloha/comparisons.csv share_least -0.125
expect aloha/moves.csv policy ucb
[ "$(wc -l <aloha/moves.csv)" -eq 5 ] || fail "moves.csv lacks a row for each station and trial of ucb"
[ "$(cell aloha/moves.csv last_move)" -gt 0 ] || fail "the diagnostic has seen no move"

# A program that has none of them opens the folder whole.
cp -r aloha merged
rm merged/*.csv
ene-study --merge --out=merged >/dev/null
for file in trials summary comparisons moves; do cmp aloha/$file.csv merged/$file.csv; done

"${study[@]}" --policy=fixed --sweep=sendProbability=0.5,1 --out=swept >/dev/null
expect swept/sweep.csv share_least 0.1
"${study[@]}" --link=statistical --sendProbability=0.25 --out=unused >/dev/null 2>stderr
has "--sendProbability has no effect" stderr

# The link stands in for radios too. With p = 1, a station alone gets the utility that they were surveyed at.
for link in aloha statistical; do
    ene-extensions --link=$link --scenario=geometry --stations=1 --policy=oracle --slots=100 --trials=1 \
        --sendProbability=1 --out=radios-$link >/dev/null 2>&1
done
expect radios-aloha/trials.csv welfare_measured "$(cell radios-statistical/trials.csv welfare_measured)"
refused "needs the packet link" ene-extensions --scenario=fading
refused "has no packets" ene-extensions --traffic=cbr

# CONTRIBUTING.md shows this code.
# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^```cpp/,/^```$/{/^```/!p}' "$here/../../CONTRIBUTING.md" >shown
sed -n '/^\/\/\/ A setting:/,/^static void$/p' "$here/../../examples/ene-extensions.cc" | head -n -2 | diff - shown
