#!/usr/bin/env bash
# What the neighbour table adds to an address change, and that "confirmed" means usable.
source "$(dirname "$0")/namespaces.sh"

adapter plant 192.168.1.7/24
fmod=00:50:c2:30:81:01
board plant "fmodtcp://192.168.1.40?mac=$fmod" 192.168.1.40/24 192.168.1.200/28
history=$XDG_DATA_HOME/pinbench/address-history.csv

# A PC that answers ARP, and drops all else.
cable=pc computer plant 192.168.1.60/24 02:00:00:00:00:60
on_host ip rule add iif lo blackhole
on_host ip rule add pref 1 iif lo to 192.168.1.60 lookup local
refusal=$(status_of pinbench-cli set-ip $fmod 192.168.1.60/24 --yes)
expect "$refusal" "Another device \(02:00:00:00:00:60\) has the address 192.168.1.60.*--ignore-conflict"
expect "$refusal" "status 2"
[[ ! -e $history ]] || fail "something was sent"
expect "$(status_of pinbench-cli set-ip $fmod 192.168.1.60/24 --ignore-conflict)" "Something else already answers"
# Once it is unplugged, what the table remembers of it does not count.
ip link set pc down
ip neigh replace 192.168.1.60 lladdr 02:00:00:00:00:60 dev plant nud reachable
moved=$(pinbench-cli set-ip $fmod 192.168.1.60/24 --yes 2>&1)
expect "$moved" "still remembers the device 02:00:00:00:00:60 at 192.168.1.60.*at most [0-9]+ s"
expect "$moved" "^confirmed"

shut_out=$(status_of pinbench-cli set-ip $fmod 192.168.1.200/28 --yes)
expect "$shut_out" "^not-confirmed"
expect "$shut_out" "Its mask shuts out this computer, at 192.168.1.7"
expect "$shut_out" "status 3"
elsewhere=$(status_of pinbench-cli set-ip $fmod 10.9.0.40/24 --yes)
expect "$elsewhere" "^confirmed"
expect "$elsewhere" "moved, but not reachable from here"
expect "$elsewhere" "status 0"

# Three new ETH-DIO-48 are at one address. Each hides the next, and leaves its MAC behind in the table.
for number in 1 2 3; do board plant "ethdio48://192.168.1.174?mac=02:00:00:00:01:0$number" 192.168.1.174/24; done
macs() { grep -oE '02:00:00:00:01:0[1-3]' | sort -u; }
expect "$(pinbench-cli set-ip ethdio48://192.168.1.174 192.168.1.81/24 --yes 2>&1)" "Confirmed: the board answers at 192.168.1.81.*the next now shows"
expect "$(pinbench-cli set-ip ethdio48://192.168.1.174 192.168.1.82/24 --yes --timeout 500 2>&1)" "^confirmed"
last=$(pinbench-cli info ethdio48://192.168.1.174 --timeout 500 2>&1) || fail "the third is hidden: $last"
expect_no "$last" "power"
[[ $(macs <"$history" | wc -l) == 2 ]] || fail "the history lacks a MAC: $(<"$history")"

# The MAC tells when another board takes the place of a workspace's.
printf 'board,address,channel,tag\nRelays,ethdio48://192.168.1.174,dio0,K1\n' >"$work/signals.csv"
pinbench-cli signals "$work/job.pinbench" import "$work/signals.csv" >/dev/null
third=$(pinbench-cli accept "$work/job.pinbench" | macs)
pinbench-cli set-ip ethdio48://192.168.1.174 192.168.1.83/24 --yes >/dev/null 2>&1
pinbench-cli set-ip ethdio48://192.168.1.81 192.168.1.174/24 --yes >/dev/null 2>&1
expect "$(status_of pinbench-cli set "$work/job.pinbench" K1=1)" "Another board answers.*should be “ETH-DIO-48, $third”"

# Ctrl+C lets one board finish, and accounts for the others.
echo "mac,address" >"$work/list.csv"
for number in 1 2 3 4; do
    board plant "fmodtcp://192.168.1.9$number?mac=00:50:c2:30:82:0$number" "192.168.1.9$number/24"
    echo "00:50:c2:30:82:0$number,192.168.1.11$number/24" >>"$work/list.csv"
done
rm "$history"
"$programs/pinbench-cli" assign "$work/list.csv" --yes >"$work/results" 2>"$work/messages" &
wait_until grep -qs ,sending, "$history"
kill -INT $!
wait $! && fail "an interrupted list is not done"
expect "$(<"$work/results")" "82:01 192.168.1.111/24 confirmed"
expect "$(<"$work/results")" "82:04 192.168.1.114/24 failed"
[[ $(grep -c ,sending, "$history") == "$(grep -c ,confirmed, "$history")" ]] || fail "the history is not whole: $(<"$history")"
echo "confirming_test passed"
