#!/usr/bin/env bash
# Twenty mixed boards, twelve of them on shared factory addresses, get their addresses from one list while
# a fifth of the datagrams is lost in each direction.
source "$(dirname "$0")/namespaces.sh"

adapter plant 192.0.2.1/24
loss=20
list=$work/list.csv
echo "mac,board,address,name" >"$list"
addresses=()
macs=()

# member SCHEME PRESENT-ADDRESS/PREFIX [SIMULATOR-OPTIONS]
member() {
    local number=$((${#addresses[@]} + 10)) present=$1://${2%/*}
    local new=192.0.2.$number mac=02:00:00:00:00:$number
    if [[ $1 == ethdio48 ]]; then
        mac=
        board plant "$present" "$2"
        echo ",$present,$new/24," >>"$list"
    else
        board plant "$present?mac=$mac${3:+&$3}" "$2"
        echo "$mac,,$new/24,Unit $number" >>"$list"
    fi
    addresses+=("$1://$new")
    macs+=("$mac")
}

for _ in 1 2 3 4 5 6; do member fmodtcp 169.254.5.5/16; done
for _ in 1 2 3; do member eth32 192.168.1.100/24 dhcp=off; done
member eth32 192.168.1.100/24 "dhcp=off&firmware=2"
member eth32 192.168.1.100/24 dhcp=waiting
member roeth 192.168.1.1/24
member roeth 192.168.1.1/24 answers=9912
member roeth 192.0.2.201/24 firmware=old
member lani2c 192.0.2.202/24
member lani2c 192.0.2.203/24 order=big
member lani2c 192.0.2.204/24 mode=slave
for host in 205 206 207; do member ethdio48 192.0.2.$host/24; done
((${#addresses[@]} == 20)) || fail "there are ${#addresses[@]} boards"

expect "$(pinbench-cli scan 2>&1)" "169.254.5.5 .*: other subnet, shares its address"
results=$(pinbench-cli assign "$list" --yes 2>"$work/messages") || fail "$results $(<"$work/messages")"
[[ $(grep -c ' confirmed$' <<<"$results") == 20 ]] || fail "not all are confirmed: $results"

for index in "${!addresses[@]}"; do
    info=$(pinbench-cli info "${addresses[index]}") || fail "${addresses[index]} cannot be reached"
    if [[ ${addresses[index]} == eth32* ]]; then
        # Over TCP it tells only its serial, which the simulator takes from the end of the MAC.
        expect "$info" "ZZ0*$((16#${macs[index]##*:}))\b"
    elif [[ ${addresses[index]} != roeth* ]]; then
        expect "$info" "${macs[index]}"
    fi
done
expect "$(pinbench-cli get "${addresses[0]}" name)" "Unit 10"

# The second run sends nothing, and so adds nothing to the history.
history=$XDG_DATA_HOME/pinbench/address-history.csv
[[ $(grep -c ,sending, "$history") == 20 ]] || fail "the history is not whole: $(<"$history")"
pinbench-cli assign "$list" --yes >"$work/messages" 2>&1 || fail "the second run failed: $(<"$work/messages")"
[[ $(grep -c ,sending, "$history") == 20 ]] || fail "the second run sent something: $(<"$work/messages")"
echo "cabinet_test passed"
