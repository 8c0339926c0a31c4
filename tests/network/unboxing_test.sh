#!/usr/bin/env bash
# In the window: five boards in their factory state, on a computer without an address, and then a spare.
source "$(dirname "$0")/namespaces.sh"

adapter cable
sh -c "$reverse_path_filter" 2
computer cable 192.168.1.250/24
unplugged=1
cable=board1 board cable "fmodtcp://169.254.5.5?mac=02:00:00:00:00:01" 169.254.5.5/16
cable=board2 board cable "lani2c://192.168.1.100?mac=02:00:00:00:00:02" 192.168.1.100/24
cable=board3 board cable "eth32://192.168.1.100?mac=02:00:00:00:00:03&dhcp=off" 192.168.1.100/24
cable=board4 board cable "ethdio48://192.168.1.174?mac=02:00:00:00:00:04" 192.168.1.174/24
cable=board5 board cable "roeth://192.168.1.1?mac=02:00:00:00:00:05" 192.168.1.1/24
cable=spare board cable "eth32://192.168.1.100?mac=02:00:00:00:00:06&dhcp=off" 192.168.1.100/24

has_no_address() { [[ -z $(ip -4 address show dev cable) ]]; }
touch "$work/bin/pkexec.refuses"
scene refusedRightShowsTheCommand
rm "$work/bin/pkexec.refuses"
has_no_address || fail "an address was added without the right"

expect "$(status_of scene crashWithATemporaryAddress)" "status 137"
wait_until has_no_address

scene newBoardsAreAddressedInTurnAndOneIsReplaced
has_no_address || fail "the temporary addresses were left"
echo "unboxing_test passed"
