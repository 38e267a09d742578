# shellcheck shell=bash source=test/programs/support.sh
# SPDX-License-Identifier: GPL-2.0-only
# The examples show what they are there to show.
. "$(dirname "$0")/support.sh"

if command -v ene-ip-traffic >/dev/null; then
    ene-ip-traffic --slots=1000 --out=ip >/dev/null
    tcpdump -n -r - <ip/gateway.pcap >decoded
    has "> 10.1.1.1.5000: UDP, length 1000" decoded
    has "ARP, Reply" decoded
    for event in + - r; do
        grep -q "^$event .*TdmaNetDevice.*UdpHeader" ip/radios.tr || fail "no $event in the ASCII trace"
    done
fi

if command -v ene-wifi-coexistence >/dev/null; then
    ene-wifi-coexistence >report
    has "ene alone: allocation 0 0 1" report
    has "both: allocation 0 1 1" report
fi

ene-dynamic >report
has "final efficiency 1.000" report
has "not reported" report

ene-spectrum-sharing --slots=2e4 --out=on >/dev/null
ene-spectrum-sharing --slots=2e4 --out=off --animation=false >/dev/null
diff -r --exclude=animation.xml --exclude='*.png' on off
