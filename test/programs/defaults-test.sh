# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# The habits that the sem campaign manager relies on.
. "$(dirname "$0")/support.sh"

# Each example runs as in examples-to-run.py, once plainly and once with every default passed back.
while read -r program flags; do
    command -v "$program" >/dev/null || continue
    read -ra flags <<<"$flags"
    mapfile -t defaults < <("$program" --PrintHelp | sed -n '/^General/q; s/^ *\(--[A-Za-z0-9]*\):.*\[\(.*\)\]$/\1=\2/p')
    [ ${#defaults[@]} -eq "$("$program" --PrintHelp | sed '/^General/q' | grep -c '^ *--')" ] ||
        fail "$program has a flag without a default"
    mkdir "$program" "$program-again"
    (cd "$program" && "$program" "${flags[@]}" --RngRun=3 >stdout)
    (cd "$program-again" && "$program" "${defaults[@]}" "${flags[@]}" --RngRun=3 >stdout)
    diff -r --exclude='*.png' "$program" "$program-again"
done < <(sed -n 's/^ *("\(ene-[^"]*\)".*/\1/p' "$here/../examples-to-run.py")
[ -s ene-study/results/study-1/trials.csv ] || fail "no output under the working directory"
