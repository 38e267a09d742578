# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# Each piece of advice in the report of a run ends in a command, which runs and does what it says.
. "$(dirname "$0")/support.sh"

# follow PART_OF_THE_COMMAND PART_OF_ITS_REPORT FLAG...
follow() {
    local command
    ene-spectrum-sharing --animation=false --plots=svg --out=first --overwrite "${@:3}" >report 2>/dev/null
    command=$(grep '^  ene-spectrum-sharing ' report) || fail "no command in: $(cat report)"
    [[ $command == *"$1"* ]] || fail "no $1 in $command"
    cp first/figures.csv before.csv
    bash -c "$command" >again 2>/dev/null || fail "this does not run: $command"
    has "$2" again
    cmp before.csv first/figures.csv
}

printf '1,0.1\n0.9,0.1\n0.8,0.1\n0.1,1\n' >"Jo's (1).csv"
table=("--utilities=Jo's (1).csv" --slots=55000)
follow "ene[Alpha=0.9|Fit=true]" "In ENE's epoch" --slots=5000 '--policy=ene[Alpha=0.9]'
follow "ene[KnownStations=4]" "4 of 4 stations had the number" "${table[@]}" '--policy=ene[KnownStations=1]'
follow "Epsilon=0.032" "In ENE's epoch 1," --slots=55000 '--policy=ene[KnownStations=4|Loads=counted|Epsilon=0.001]'
follow "--policy=ucb" "Policy ucb" --slots=500 --sharing=collision
follow "MaxCandidates=64" "final efficiency" --slots=100 --traffic=cbr --policy=ucb
follow "Reward=goodput" "delivered, " --slots=100 --traffic=cbr --policy=ucb --reference=none --ns3::ene::TdmaLink::Reward=capacity

# follow_study POLICY FLAG...: the command adds this policy, and advises nothing further.
follow_study() {
    local command
    ene-study --trials=1 --slots=100 --plots=svg --out=study --overwrite "${@:2}" >report 2>/dev/null
    command=$(grep '^  ene-study ' report) || fail "no command in: $(cat report)"
    bash -c "$command --out=advised --overwrite" >again 2>/dev/null || fail "this does not run: $command"
    grep -q "^$1," advised/trials.csv || fail "no $1 after $command"
    if grep '^  ene-study ' again; then fail "more advice after $command"; fi
}

follow_study game-of-thrones '--policy=ene[Fit=true]' --sharing=collision
follow_study oracle --policy=ucb --traffic=cbr --stations=2

# A script gets statements in place of a command.
ene-simple --slots=1000 >report 2>/dev/null
has '  helper.SetPolicy("ene[Fit=true]");' report
