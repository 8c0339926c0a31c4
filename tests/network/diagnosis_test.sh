#!/usr/bin/env bash
# Each thing that can stand in the way is told when it does, and only then.
source "$(dirname "$0")/namespaces.sh"

said() { pinbench-cli scan "$@" 2>&1 >"$work/found"; }
adapter plant 192.0.2.1/24
board plant "fmodtcp://192.0.2.10?mac=00:50:c2:30:81:01" 192.0.2.10/24
first=$host
[[ -z $(said) ]] || fail "a sound computer got advice: $(said)"
expect "$(pinbench-cli adapters)" "^plant\sup\s192.0.2.1/24\s-$"

ip link add dock type veth peer name dockend
ip link set dock up
expect "$(pinbench-cli adapters)" "^dock\sno-link\s-\sdock has no link"
expect "$(pinbench-cli adapters)" "^dockend\soff"
expect "$(said --interface dock || true)" "dock has no link"
expect_no "$(said)" "no link"

# A direct cable. Whether a real board answers a sender without an address is not known.
adapter direct
board direct "eth32://192.168.1.100?dhcp=off&unaddressed=broadcast" 192.168.1.100/24
board direct "ethdio48://192.168.1.174" 192.168.1.174/24
expect "$(pinbench-cli adapters)" "^direct\sno-address\s-\sdirect has a link, but no IPv4 address"
ip address flush dev plant
expect "$(said --interface direct)" "direct has no address in 192.168.1.0/24"
expect "$(<"$work/found")" "^eth32://192.168.1.100"
ip address add 192.0.2.1/24 dev plant

sh -c "$reverse_path_filter" 2
expect "$(said --interface plant)" "On plant, Linux’s reverse-path filter"
expect "$(<"$work/found")" "^fmodtcp://192.0.2.10"
expect "$(said --interface direct --factory)" "Something answers at a factory address \(192.168.1.100, 192.168.1.174\)"
ip route add default via 192.0.2.254
expect_no "$(said --interface plant)" "reverse-path"
expect "$(pinbench-cli adapters --interface direct)" "reverse-path"
sh -c "$reverse_path_filter" 0

ip address add 192.168.1.7/24 dev direct
said --interface direct >/dev/null
expect_no "$(<"$work/found")" ethdio48
said --interface direct --factory >/dev/null
expect "$(<"$work/found")" "^ethdio48://192.168.1.174"

perl -MIO::Socket::INET -e 'my $held = IO::Socket::INET->new(LocalPort => 9912, Proto => "udp", ReuseAddr => 1) or die; sleep 600' &
holder=$!
started+=("$holder")
wait_until sh -c "ss -uln | grep -q :9912"
expect "$(said --interface plant)" "port 9912 is held by another program"
kill "$holder"
wait "$holder" || true
expect_no "$(said --interface plant)" "9912"

# A firewall that lets in only the answers to what was sent to one host.
if nft -f - <<<'table inet wall { chain in { type filter hook input priority 0; policy drop; ct state established accept; iif lo accept; }; }'; then
    expect "$(said --interface plant --probe 192.0.2.10/32)" "firewall"
    # As when the cable has just been plugged in, neither knows the other.
    ip neigh flush all
    nsenter -t "$first" -n ip neigh flush all
    expect "$(said --interface plant)" "answers when it is asked directly.*firewall.*ports 7010, 7151, 9912, 3000 and to the port 9912"
    expect "$(<"$work/found")" "^fmodtcp://192.0.2.10"
    expect "$(pinbench-cli set-ip 00:50:c2:30:81:01 192.0.2.11/24 --yes)" "^confirmed"
else
    echo "This kernel has no nftables, so the firewall was not tried."
fi
echo "diagnosis_test passed"
