#!/usr/bin/env bash
# Finds and readdresses boards by real broadcast: two adapters, no default route, one board in a foreign subnet.
source "$(dirname "$0")/namespaces.sh"

adapter office 192.0.2.1/24
adapter plant 198.51.100.1/24
[[ -z $(ip route show default) ]] || fail "there is a default route"
near=00:50:c2:30:81:01
foreign=00:50:c2:30:81:02
unheard=00:50:c2:30:81:03
board office "fmodtcp://192.0.2.10?mac=$near" 192.0.2.10/24
board plant "fmodtcp://169.254.5.5?mac=$foreign" 169.254.5.5/16
board plant "fmodtcp://169.254.5.6?mac=$unheard" 169.254.5.6/16

found=$(pinbench-cli scan 2>"$work/remarks")
[[ $(wc -l <<<"$found") == 3 ]] || fail "expected three boards, each once: $found"
expect "$found" "^fmodtcp://192.0.2.10\s$near"
expect "$found" "^fmodtcp://169.254.5.5\s$foreign"
expect "$(<"$work/remarks")" "169.254.5.5 $foreign: other subnet"
expect_no "$(pinbench-cli scan --interface office)" "$foreign"

expect "$(pinbench-cli set-ip $near 192.0.2.1/24 --yes 2>&1 || true)" "own address"
expect "$(pinbench-cli set-ip $near 127.0.0.9/8 --yes 2>&1 || true)" "loopback"
expect "$(pinbench-cli set-ip $foreign 192.0.2.10/24 --yes 2>&1 || true)" "already has the address"
expect "$(pinbench-cli set-ip $near 192.0.2.20/24 --yes)" "^confirmed"
expect "$(pinbench-cli set-ip $foreign 198.51.100.30/24 --interface plant --yes)" "^confirmed"

# With the filter on, the last board is not heard, and is moved by the MAC on its label.
sh -c "$reverse_path_filter" 1
expect_no "$(pinbench-cli scan)" "$unheard"
expect "$(pinbench-cli set-ip $unheard 198.51.100.31/24 --yes)" "^confirmed"
expect "$(pinbench-cli set-ip 00:50:c2:30:81:99 198.51.100.32/24 --yes || echo "status $?")" "status 3"

expect "$(pinbench-cli info fmodtcp://192.0.2.20)" "$near"
expect "$(pinbench-cli info fmodtcp://198.51.100.30)" "$foreign"
expect "$(pinbench-cli get fmodtcp+udp://198.51.100.31 net.mask)" "255.255.255.0"
echo "broadcast_test passed"
