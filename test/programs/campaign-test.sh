# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# A campaign that is killed, or cannot write, loses nothing.
. "$(dirname "$0")/support.sh"

study=(ene-study --policy=ucb --slots=1e5 --trials=16 --jobs=2)
"${study[@]}" --out=whole >/dev/null

# A script's background job ignores SIGINT, and so must all of its processes.
"${study[@]}" --out=ignoring >/dev/null &
until [ -e ignoring/finished-trials/2.txt ]; do
    kill -0 $! || fail "the study ended early"
    sleep 0.01
done
kill -INT $!
read -ra workers </proc/$!/task/$!/children || true
for worker in "${workers[@]}"; do kill -INT "$worker" 2>/dev/null || true; done
wait $! || fail "the study did not ignore SIGINT"
cmp whole/trials.csv ignoring/trials.csv

set -m # as at a terminal, where jobs do not ignore it
for signal in KILL INT; do
    "${study[@]}" --out=$signal >/dev/null 2>message &
    until [ -e $signal/finished-trials/2.txt ]; do
        kill -0 $! || fail "the study ended early"
        sleep 0.01
    done
    kill -$signal $!
    ! wait $! || fail "the study survived SIG$signal"
    [ ! -e $signal/trials.csv ] || fail "an unfinished campaign was summarised"
    "${study[@]}" --out=$signal --resume >report
    has "trials are finished" report
    cmp whole/trials.csv $signal/trials.csv
done
set +m
has "--resume" message

# Another build of the program finishes a study. The warning stays when it is summarised again.
cp "$(command -v ene-study)" rebuilt
echo change >>rebuilt
cp -r whole mixed
rm mixed/finished-trials/{3,4}.txt
LD_LIBRARY_PATH=$1/.. ./rebuilt "${study[@]:1}" --out=mixed --resume >/dev/null 2>message
has "warning: the program was recompiled" message
ene-study --merge --out=mixed >report
has "2 of 16 trials: the program was recompiled" report
has "mix old and new code" mixed/trials.csv

# Room for run.json, but not for a trial.
(ulimit -f 4 && refused "cannot write full/finished-trials" "${study[@]}" --out=full)
"${study[@]}" --out=full --resume >/dev/null
cmp whole/trials.csv full/trials.csv

sweep=(ene-study --policy=ucb --scenario=churn --slots=1e5 --trials=4 --jobs=2 "--sweep=stations=2,3,4")
"${sweep[@]}" --out=sweep >/dev/null
"${sweep[@]}" --out=killed >/dev/null &
until [ -e killed/stations-3/finished-trials/0.txt ]; do
    kill -0 $! || fail "the sweep ended early"
    sleep 0.01
done
kill -KILL $!
! wait $! || fail "the sweep survived SIGKILL"
[ ! -e killed/sweep.csv ] || fail "an unfinished sweep was summarised"
"${sweep[@]}" --out=killed --resume >/dev/null
cmp sweep/sweep.csv killed/sweep.csv

# A launcher may have its programs ignore SIGCHLD, which discards the status of their children.
(trap '' CHLD && exec ene-study --slots=10 --trials=2 --policy=ucb --out=unwatched) >/dev/null
[ -s unwatched/throughput.png ] || fail "the plots are gone where SIGCHLD is ignored"

# run.json holds text on one line and in UTF-8, and its folder opens whatever was typed.
for plan in $'0\t1' $'0\n1'; do
    odd=(ene-study --scenario=uniform --stations=2 --slots=10 --trials=1 "--policy=fixed[Plan=$plan],claim" --out=odd)
    "${odd[@]}" --overwrite >/dev/null
    mv odd/summary.csv first.csv
    ene-study --merge --out=odd >/dev/null
    cmp first.csv odd/summary.csv
    "${odd[@]}" --resume >stdout
    has "1 trials are finished" stdout
done
