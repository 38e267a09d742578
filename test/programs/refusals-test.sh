# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# Bad input is refused by name, and before anything is written.
. "$(dirname "$0")/support.sh"

touch file
for program in ene-study ene-spectrum-sharing; do
    refused channels $program --channels=0
    refused stations=3abc $program --stations=3abc
    refused Epsilon $program --ns3::ene::EnePolicy::Epsilon=1
    refused "overflows ns-3's clock" $program --slots=1e13
    refused nobody $program --policy=nobody
    refused file/out $program --out=file/out
    refused NS_ATTRIBUTE_DEFAULT env NS_ATTRIBUTE_DEFAULT=ns3::ene::TdmaPhy::TxPower=high $program
done
refused epsilon ene-study --epsilon=0
refused MaxEpochLength ene-study --ns3::ene::SignallingPolicy::MaxEpochLength=10
[ ! -e results ] || fail "a refused run left a folder"

ene-spectrum-sharing --slots=100 --out=out >/dev/null
cp out/throughput.csv before
refused --overwrite ene-spectrum-sharing --slots=200 --out=out
refused Epsilon ene-spectrum-sharing --out=out --overwrite --ns3::ene::EnePolicy::Epsilon=1
cmp before out/throughput.csv

# This cap suits the bound of 2N that the example picks, but not the larger one that the user sets.
capped=(ene-spectrum-sharing --policy=signalling --stations=9 --slots=10
    --ns3::ene::SignallingPolicy::MaxEpochLength=2e5)
"${capped[@]}" >/dev/null
refused MaxEpochLength "${capped[@]}" --ns3::ene::SignallingPolicy::MaxStations=100
