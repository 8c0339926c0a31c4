#!/usr/bin/env bash
# Wi-Fi and cable are in one subnet, with other boards at the same addresses. The system prefers the Wi-Fi.
source "$(dirname "$0")/namespaces.sh"

adapter wifi 192.168.1.7/24 100
adapter cable 192.168.1.8/24 200
board wifi "fmodtcp://192.168.1.40?mac=00:50:c2:30:81:01" 192.168.1.40/24
board cable "fmodtcp://192.168.1.40?mac=00:50:c2:30:81:02" 192.168.1.40/24
board wifi "ethdio48://192.168.1.174?mac=02:00:00:00:01:01" 192.168.1.174/24
board cable "ethdio48://192.168.1.174?mac=02:00:00:00:01:02" 192.168.1.174/24

expect "$(pinbench-cli adapters)" "^cable\sup\s192.168.1.8/24\scable and wifi are both in"
found=$(pinbench-cli scan --factory 2>"$work/remarks")
[[ $(wc -l <<<"$found") == 4 ]] || fail "expected four boards: $found"
expect_no "$(<"$work/remarks")" "shares its address"
expect "$(pinbench-cli info fmodtcp://192.168.1.40)" "81:01"
expect "$(pinbench-cli info fmodtcp://192.168.1.40 --interface cable)" "81:02"
expect "$(pinbench-cli info fmodtcp+udp://192.168.1.40 --interface cable)" "81:02"
expect "$(pinbench-cli scan --target 192.168.1.40 --interface cable)" "81:02"
expect "$(status_of pinbench-cli info fmodtcp://192.168.1.40 --interface usb0)" "no adapter “usb0”.*wifi, cable"

expect "$(status_of pinbench-cli set-ip ethdio48://192.168.1.174 192.168.1.50/24)" "on wifi. If you mean the one on cable"
expect "$(pinbench-cli set-ip ethdio48://192.168.1.174 192.168.1.50/24 --interface cable --yes)" "^confirmed"
expect "$(pinbench-cli info ethdio48://192.168.1.50 --interface cable)" "ETH-DIO-48"
expect "$(pinbench-cli info ethdio48://192.168.1.174 --interface wifi)" "02:00:00:00:01:01"
# An address that is taken on the Wi-Fi is free on the cable.
expect "$(pinbench-cli set-ip 00:50:c2:30:81:02 192.168.1.174/24 --interface cable --yes)" "^confirmed"
expect "$(pinbench-cli set-ip fmodtcp://192.168.1.174 192.168.1.40/24 --interface cable --yes)" "^confirmed"

sh -c "$reverse_path_filter" 1
expect "$(pinbench-cli adapters --interface cable)" "strict reverse-path filter drops all that boards answer on cable"
expect_no "$(pinbench-cli adapters --interface wifi)" "filter drops all"
expect "$(status_of pinbench-cli info fmodtcp://192.168.1.40 --interface cable --timeout 300)" "strict reverse-path filter"
sh -c "$reverse_path_filter" 0

PINBENCH_JOB=$work/job.pinbench scene connectOpensTheBoardOfItsRow
expect "$(status_of pinbench-cli get "$work/job.pinbench" 192.168.1.40/name)" "no adapter “cable”"
expect "$(status_of pinbench-cli get "$work/job.pinbench" 192.168.1.40/name --interface usb0)" "status 0"

# From another subnet, a probe stays off the Wi-Fi's gateway.
ip address flush dev usb0
ip address add 10.1.0.5/24 dev usb0
ip route add default via 192.168.1.174 dev wifi
sent_on_wifi() { awk '$1 == "wifi:" { print $11 }' /proc/net/dev; }
before=$(sent_on_wifi)
pinbench-cli scan --interface usb0 --probe 192.168.2.0/26 >/dev/null 2>&1
(($(sent_on_wifi) - before < 20)) || fail "the probe sent $(($(sent_on_wifi) - before)) packets on the Wi-Fi"
# A gateway's MAC is never taken for a board's.
expect_no "$(pinbench-cli info ethdio48://192.168.1.174)" "02:00:00:00:01:01"
echo "adapter_test passed"
